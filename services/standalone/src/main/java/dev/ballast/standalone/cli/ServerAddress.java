package dev.ballast.standalone.cli;

import dev.ballast.standalone.client.ApiClient;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import picocli.CommandLine;

/** Reads {@code --server}, taking a bare host and port to mean HTTP. */
final class ServerAddress implements CommandLine.ITypeConverter<ApiClient> {
    static final String DESCRIPTION = "The address of a platform that is up, such as http://127.0.0.1:8080.";

    @Override
    public ApiClient convert(String text) {
        try {
            URI address = new URI(text.contains("://") ? text : "http://" + text);
            if (address.getHost() != null
                    && address.getPort() <= 0xFFFF
                    && List.of("http", "https").contains(address.getScheme())) {
                return new ApiClient(address);
            }
        } catch (URISyntaxException e) {
            // Refused below, in the same words as any other bad address.
        }
        throw new CommandLine.TypeConversionException("give an address such as http://127.0.0.1:8080");
    }
}

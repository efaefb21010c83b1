package dev.ballast.files.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.domain.economy.Market;
import dev.ballast.domain.economy.MarketParameters;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.YamlParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Parameters of the market economy that come with Ballast. Each is a file that {@code market estimate} printed. */
enum Calibration {
    UK("GBP", "gilt yields of 2016 to 2024 and the RPI of 1988 to 2022"),
    US("USD", "US yields, prices and returns of 1928 to 2024, and real yields of 2003 to 2023");
    private final String currency, source;

    Calibration(String currency, String source) {
        this.currency = currency;
        this.source = source;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String currency() {
        return currency;
    }

    String source() {
        return source;
    }

    /** It is read as a study's own keys are. */
    MarketParameters parameters(Key<CorrelationsFormat.Written> correlations) {
        String file = "calibrations/" + key() + ".yaml";
        try (InputStream text = requireNonNull(Calibration.class.getResourceAsStream(file))) {
            return Shapes.mapping(MarketParametersFormat.and(correlations), fields -> {
                        MarketParameters figures = MarketParametersFormat.read(fields);
                        return figures.with(CorrelationsFormat.among(
                                Market.shocks(figures.growthAssets()), fields.get(correlations)));
                    })
                    .read(YamlParser.parseFile(file, new String(text.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

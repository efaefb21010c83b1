package dev.ballast.files;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import java.util.HashMap;
import java.util.Map;

/** The files that came with a study. Browsers and curl drop folders from names, so the last part alone will do. */
final class UploadedSource implements FileSource {
    private final Map<String, byte[]> files;
    private final Map<String, String> askedFor = new HashMap<>();

    UploadedSource(Map<String, byte[]> files) {
        this.files = Map.copyOf(files);
    }

    @Override
    public byte[] read(String name) {
        String uploadedAs = files.containsKey(name) ? name : name.replaceFirst("^.*[/\\\\]", "");
        byte[] content = files.get(uploadedAs);
        if (content == null) {
            throw new InvalidValueException(
                    "No file " + Wording.quote(name) + " was uploaded with the study.",
                    "Upload it too: a study on a server can name only the files that came with it.");
        }
        String first = askedFor.computeIfAbsent(uploadedAs, unused -> name);
        Require.that(
                first.equals(name),
                "One upload would stand for both %s and %s.",
                "Upload each under the whole name that the study gives it.",
                Wording.quote(first),
                Wording.quote(name));
        return content;
    }
}

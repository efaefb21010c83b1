package dev.ballast.files;

/** One fault in the input: where it is, what is wrong, and what to do. */
public record Problem(String file, int line, String field, String cause, String remedy) {
    public Place place() {
        return new Place(file, line, field);
    }

    @Override
    public String toString() {
        return place() + ": " + cause + "\n  " + remedy;
    }
}

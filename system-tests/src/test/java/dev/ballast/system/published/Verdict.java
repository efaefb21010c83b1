package dev.ballast.system.published;

/** What the page of published figures claims for a comparison. */
sealed interface Verdict {
    /** As the page's last column has it. */
    String text();

    /** Within rounding and sampling error. */
    record Reproduced() implements Verdict {
        @Override
        public String text() {
            return "Yes";
        }
    }

    /** Beyond those, but within an allowance, in the figure's units, for something that the paper omits or misstates. */
    record Close(double allowance, String allowsFor) implements Verdict {
        @Override
        public String text() {
            return "*Close*: allows for " + allowsFor;
        }
    }

    /** Not held to the paper. */
    record NotReproduced(String reason) implements Verdict {
        @Override
        public String text() {
            return "**No**: " + reason;
        }
    }
}

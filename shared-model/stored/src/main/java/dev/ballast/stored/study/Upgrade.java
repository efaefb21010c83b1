package dev.ballast.stored.study;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** One change to the stored form. It acts in place on one study, and is applied to each of its variations in turn. */
interface Upgrade {
    void apply(ObjectNode study);

    /** Takes the change back if that loses nothing, and says whether it did. After a no, the study is not used again. */
    default boolean undo(ObjectNode study) {
        return false;
    }
}

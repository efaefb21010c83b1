package dev.ballast.stored;

import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import dev.ballast.domain.search.Search;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names that stored documents give to the components of records. Each is the component's own unless it is listed here, so
 * renaming one takes a line in this table, and no new format.
 */
public final class StoredNames extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    private record Component(Class<?> owner, String name) {}

    private static final Map<Component, String> RENAMED = Map.of(new Component(Search.class, "fundTemplate"), "fund");

    @Override
    public @Nullable PropertyName findNameForSerialization(Annotated member) {
        return renamed(member).orElseGet(() -> super.findNameForSerialization(member));
    }

    @Override
    public @Nullable PropertyName findNameForDeserialization(Annotated member) {
        return renamed(member).orElseGet(() -> super.findNameForDeserialization(member));
    }

    private static Optional<PropertyName> renamed(Annotated annotated) {
        return annotated instanceof AnnotatedMember member
                ? Optional.ofNullable(RENAMED.get(new Component(member.getDeclaringClass(), member.getName())))
                        .map(PropertyName::construct)
                : Optional.empty();
    }
}

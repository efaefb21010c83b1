package dev.ballast.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.gateway.Page;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagingTest {
    private final Paging paging = new Paging();

    @Test
    void aFullPageLeadsOnFromItsLastItem() {
        Page<String> page = Page.of(List.of(row(9), row(7), row(4)), 2);
        paging.cursor = page.next();

        assertThat(page.items()).containsExactly("item 9", "item 7");
        assertThat(paging.before()).isEqualTo(7);
    }

    @Test
    void aListThatEndsExactlyAtTheLimitHasNoNextPage() {
        assertThat(Page.of(List.of(row(9), row(7)), 2).next()).isNull();
    }

    @Test
    void withNoCursorAListStartsAtItsNewestAndAFeedAtItsOldest() {
        assertThat(paging.before()).isEqualTo(Long.MAX_VALUE);
        assertThat(paging.after()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 500})
    void aLimitRunsFromOneToFiveHundred(int limit) {
        paging.limit = Integer.toString(limit);
        assertThat(paging.limit()).isEqualTo(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "501", "-1", "ten", "", "99999999999"})
    void anyOtherLimitIsABadRequest(String limit) {
        paging.limit = limit;
        assertThatThrownBy(paging::limit)
                .isInstanceOf(WebApplicationException.class)
                .hasMessageContaining("400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "next", "", "9999999999999999999"})
    void aCursorThatNoPageGaveIsABadRequest(String cursor) {
        paging.cursor = cursor;
        assertThatThrownBy(paging::before)
                .isInstanceOf(WebApplicationException.class)
                .hasMessageContaining("400");
    }

    private static Page.Positioned<String> row(long position) {
        return new Page.Positioned<>(position, "item " + position);
    }
}

package org.fairsplit.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Test
    void nothingRunsAndNothingIsFetched() {
        String html = Markdown.html(
                "# Title\n\n<script>alert(1)</script>\n\n[link](javascript:alert(1)) ![a map](https://example.org/map.png)",
                1000);
        assertThat(html)
                .contains("<strong>Title</strong>", "&lt;script&gt;", "a map")
                .doesNotContain("<script", "<h1", "<img", "javascript:", "map.png");
    }

    @Test
    void anExcerptEndsAtAWordAndClosesItsTags() {
        assertThat(Markdown.html("One **two three four** five\n\nsix", 15))
                .isEqualTo("<p>One <strong>two three…</strong></p>\n");
    }

    @Test
    void deepNestingDoesNotOverflowTheStack() {
        assertThat(Markdown.html("> ".repeat(4000) + "deep", 100)).hasSizeLessThan(2000);
    }
}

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

    @Test
    void anExcerptShowsSomethingInAnyScript() {
        String link = "https://town.example/" + "a".repeat(246);
        assertThat(Markdown.html(link + " has the plan.", 220))
                .contains("href=\"" + link + "\">town.example/", "…</a> has the plan.");
        assertThat(Markdown.text("公园里的新游乐场".repeat(40), 220))
                .startsWith("公园里的新游乐场")
                .hasSizeBetween(200, 223);
        assertThat(Markdown.text("สนามเด็กเล่นใหม่".repeat(40), 220)).hasSizeBetween(180, 223);
        assertThat(Markdown.text("x".repeat(400), 220)).isEqualTo("x".repeat(220) + "…");
        assertThat(Markdown.text("a" + "🌳".repeat(200), 220)).endsWith("🌳…");
    }

    @Test
    void addressesBecomeLinksHoweverTheyAreWritten() {
        assertThat(Markdown.html(
                        "[plan](www.town.example/plan), [map](town.example), https://a.example/b. www.c.example or jo@example.org, [mail](jo@example.org), [us](/how-it-works)",
                        Integer.MAX_VALUE))
                .contains(
                        "href=\"https://www.town.example/plan\"",
                        "href=\"https://town.example\"",
                        "href=\"https://a.example/b\"",
                        "://www.c.example\"",
                        "href=\"mailto:jo@example.org\">jo@",
                        "href=\"mailto:jo@example.org\">mail",
                        "href=\"/how-it-works\"");
    }
}

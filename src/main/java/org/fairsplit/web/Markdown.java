package org.fairsplit.web;

import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Organisers' Markdown as safe HTML: no raw HTML, no script links, and nothing loaded from elsewhere. */
final class Markdown {
    private static final int MAX_DEPTH = 20;
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .softbreak("<br>")
            .build();
    private static final TextContentRenderer TEXT =
            TextContentRenderer.builder().build();

    private Markdown() {}

    static String html(String markdown, int length) {
        return HTML.render(parse(markdown, length));
    }

    static String text(String markdown, int length) {
        return TEXT.render(parse(markdown, length)).replaceAll("\\s+", " ").strip();
    }

    private static Node parse(String markdown, int length) {
        Node document = PARSER.parse(markdown);
        shorten(document, length, 0);
        document.accept(new Tamer());
        return document;
    }

    /** Cuts at a word once the length is used up, and returns what is left of it. */
    private static int shorten(Node parent, int length, int depth) {
        int left = length;
        for (Node node = parent.getFirstChild(), next; node != null; node = next) {
            next = node.getNext();
            if (left < 0 || depth > MAX_DEPTH) {
                node.unlink();
            } else if (node instanceof Text text) {
                String words = text.getLiteral();
                if (words.length() > left) {
                    text.setLiteral(words.substring(0, Math.max(0, words.lastIndexOf(' ', left))) + "…");
                }
                left -= words.length();
            } else {
                left = shorten(node, left, depth + 1);
            }
        }
        return left;
    }

    private static final class Tamer extends AbstractVisitor {
        /** A heading would break the page's own outline. */
        @Override
        public void visit(Heading heading) {
            visitChildren(heading);
            var strong = new StrongEmphasis();
            while (heading.getFirstChild() != null) {
                strong.appendChild(heading.getFirstChild());
            }
            var paragraph = new Paragraph();
            paragraph.appendChild(strong);
            heading.insertBefore(paragraph);
            heading.unlink();
        }

        /** A picture would be fetched from a third party, so only its words stay. */
        @Override
        public void visit(Image image) {
            visitChildren(image);
            while (image.getFirstChild() != null) {
                image.insertBefore(image.getFirstChild());
            }
            image.unlink();
        }
    }
}

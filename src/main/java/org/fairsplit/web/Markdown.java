package org.fairsplit.web;

import com.ibm.icu.text.BreakIterator;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.autolink.AutolinkType;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.fairsplit.formats.text.EmailAddress;

/** Organisers' Markdown as safe HTML: no raw HTML, no script links, and nothing loaded from elsewhere. */
final class Markdown {
    private static final int MAX_DEPTH = 20;
    private static final int LONGEST_ADDRESS_IN_EXCERPT = 40;
    private static final Pattern STARTS_WITH_HOST =
            Pattern.compile("[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+){0,10}\\.\\p{L}{2,}(:\\d+)?([/?#].*)?");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    AutolinkExtension.builder().linkTypes(AutolinkType.values()).build()))
            .build();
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
                if (parent instanceof Link && length < Integer.MAX_VALUE / 2) {
                    text.setLiteral(shortAddress(text.getLiteral()));
                }
                String words = text.getLiteral();
                text.setLiteral(cut(words, left));
                left -= words.length();
            } else if (node instanceof Code code) {
                String words = code.getLiteral();
                code.setLiteral(cut(words, left));
                left -= words.length();
            } else {
                left = shorten(node, left, depth + 1);
            }
        }
        return left;
    }

    /** Where a line could break, which also serves scripts without spaces; else between two letters. */
    private static String cut(String words, int length) {
        if (words.length() <= length) {
            return words;
        }
        int end = lastBreak(BreakIterator.getLineInstance(), words, length + 1);
        if (length - end > LONGEST_ADDRESS_IN_EXCERPT) {
            end = lastBreak(BreakIterator.getCharacterInstance(), words, length);
        }
        return words.substring(0, end).stripTrailing() + "…";
    }

    private static int lastBreak(BreakIterator breaks, String words, int latest) {
        breaks.setText(words);
        return latest < words.length() && breaks.isBoundary(latest) ? latest : Math.max(0, breaks.preceding(latest));
    }

    /** A long address would use up an excerpt, and says little. The link keeps all of it. */
    private static String shortAddress(String label) {
        String bare = label.replaceFirst("^https?://", "");
        return label.length() > LONGEST_ADDRESS_IN_EXCERPT
                        && !label.contains(" ")
                        && STARTS_WITH_HOST.matcher(bare).lookingAt()
                ? cut(bare, LONGEST_ADDRESS_IN_EXCERPT)
                : label;
    }

    private static final class Tamer extends AbstractVisitor {
        /** People leave out https:// and mailto:, and a browser would then look for the page on this site. */
        @Override
        public void visit(Link link) {
            visitChildren(link);
            String target = link.getDestination();
            if (EmailAddress.parse(target).isPresent()) {
                link.setDestination("mailto:" + target);
            } else if (STARTS_WITH_HOST.matcher(target).matches()) {
                link.setDestination("https://" + target);
            }
        }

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

"""What a student reads, by the site's own renderer."""

import re
from html import escape, unescape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.importing.draft import Draft
from problems.importing.records import CannotConvert, Text
from problems.rendering import markdown, parsed
from solver.problem import PLACEHOLDER
from tests.problems.importing.quizzes import PNG, entry_of, problem_in


def prose(source, format="html", **files):
    return Draft().prose(Text(source, format, files))


def maths_in(text):
    return [node.content.strip() for node in parsed(text).walk() if node.type.startswith("math")]


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<p>One\n  two</p><p><br></p><p>&nbsp;</p><div>Three</div>", "One two\n\nThree"),
        ("a<br>b<br><br>c<br>", "a\\\nb\n\nc"),
        ("5&nbsp;kN &amp; &sigma; &lt; 3&deg;", "5\u00a0kN & σ < 3°"),
        ("<b>Not </b><b>this</b>, <i>but <b>so</b></i>", "**Not this**, *but* ***so***"),
        ('<span style="font-weight: bold">a</span><o:p></o:p><style>p {}</style>', "**a**"),
        ("<h3>Data</h3>x", "**Data**\n\nx"),
        ("mm<sup>2</sup>, 10<sup>−3</sup>, d<sub>1</sub>, 20<sup>o</sup>", "mm², 10⁻³, d₁, 20°"),
        ("F<sub>max</sub> is", r"F${}_{\text{max}}$ is"),
        ("<ul><li>a<ol start=3><li>b</ol><li><p>c</ul>", "- a\n\n  3. b\n- c"),
        ("<ul><li>a</li><ul><li>b</li></ul></ul>", "- a\n  - b"),
        ("<ol><li>a</ol><ol><li>b</ol>", "1. a\n\n1) b"),
        ("<s>5 N</s> 6", "5\u0336 N\u0336 6"),
        ('<ol type="a"><li>p<li>q</ol>', "(a) p\n\n(b) q"),
        ('<ol style="list-style-type: upper-roman"><li>p<li>q</ol>', "(I) p\n\n(II) q"),
        ("<code>a*b `c`</code>", "`` a*b `c` ``"),
        ("<pre>if a:\n  \\(b\\)</pre>", "```\nif a:\n  \\(b\\)\n```"),
        ("<blockquote><p>a<p>b</blockquote>", "> a\n> \n> b"),
        (
            '<a href="https://example.edu/a_(b)">see </a>it',
            "[see](https://example.edu/a_%28b%29) it",
        ),
        ('<a href="javascript:go()">see</a>', "see"),
        ("<table><tr><td><p>a<p>b</table>", "a\n\nb"),
        (
            "<table><tr><th colspan=2>a<tr><td rowspan=2>|b|<td>c<br>d<tr><td>e</table>",
            "| a | a |\n| --- | --- |\n| \\|b\\| | c; d |\n| \\|b\\| | e |",
        ),
        ('a<span style="display: none">The answer is 4</span>', "a"),
    ],
)
def test_html_becomes_markdown(html, expected):
    assert prose(html) == expected


@pytest.mark.parametrize(
    ("source", "format", "expected"),
    [
        ("a <b>\n*c*", "plain_text", "a \\<b>\\\n\\*c\\*"),
        ("a\nb\n\n<b>c</b>\nd", "moodle_auto_format", "a\\\nb\\\n**c** d"),
        ("*a* costs $5, m<sup>2</sup>\n\n* b", "markdown", "*a* costs \\$5, m²\n\n- b"),
    ],
)
def test_the_other_formats(source, format, expected):
    assert prose(source, format) == expected


@pytest.mark.parametrize(
    ("source", "format", "expected"),
    [
        (
            r"\( a_1 * b_2 \) or \[c\] or $$d$$ or [tex]e[/tex]",
            "html",
            ["a_1 * b_2", "c", "d", "e"],
        ),
        (r"\(a &lt; <span>b</span><br>+ c\)", "html", ["a < b + c"]),
        (r"2\(\pi\)3 and \(a\)\(b\)", "html", [r"\pi", "a", "b"]),
        (
            r"\[\begin{matrix}a\\[2pt]b\end{matrix}\]",
            "html",
            [r"\begin{matrix}a\\[2pt]b\end{matrix}"],
        ),
        (r"\begin{equation}a=b\end{equation}", "html", ["a=b"]),
        (r"\(\frac{{a}}{b}\)", "html", [r"\frac{ {a}}{b}"]),
        (r"<table><tr><td>\(|a|\)<td>\(\|b\|\)</table>", "html", ["|a|", r"\|b\|"]),
        ("10<sup>n</sup>5", "html", [r"{}^{\text{n}}"]),
        ("$5 or $x$ <p>$$</p><p>$$</p>", "html", []),
        (r"\(a*b*c\) and \\(d\\) and $$e_1 \\ f_1$$", "markdown", ["a*b*c", "d", r"e_1 \\ f_1"]),
    ],
)
def test_maths_is_found_between_moodles_delimiters_only(source, format, expected):
    assert maths_in(prose(source, format)) == expected


SIGNS = [*"ab1 .*_`$<>&#!|~-+=:;(){}[]\\\n", "{{ a }}", "&amp;", "1. ", "---", "<a@b.c>"]


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.sampled_from(SIGNS), st.sampled_from("   bi")), max_size=12))
def test_plain_text_reads_as_it_was_typed(pieces):
    typed = "".join(sign for sign, _ in pieces)
    if re.search(r"\\[(\[]|\$\$", typed):
        return
    html = "".join(
        escape(sign) if tag == " " else f"<{tag}>{escape(sign)}</{tag}>" for sign, tag in pieces
    )
    written = prose(html.replace("\n", "<br>"))
    shown = re.sub("</?(?:p|br|em|strong)(?: /)?>|\u2060", "", markdown(written))
    assert "<" not in shown
    assert unescape(shown).split() == typed.split()
    assert not PLACEHOLDER.search(written)


def test_a_given_is_printed_in_text_maths_and_superscripts():
    draft = Draft()
    a = draft.printed("a_1")
    assert draft.prose(Text(rf"*{a}* \(\frac{{{a}}}{{2}}\) e<sup>{a}</sup>", "markdown")) == (
        r"*{{ a_1 }}* $\frac{{{ a_1 }}}{2}$ e${}^{{{ a_1 }}}$"
    )


def test_an_image_is_carried_once_whatever_its_name():
    entry = entry_of(
        "essay",
        asks=f'<img src="@@PLUGINFILE@@/a/b%20%C3%A9.png?time=1" alt="A [big] key">'
        f'<img src="data:image/jpeg;base64,{PNG}" alt="Again" width="90">',
        files=f'<file name="b é.png" path="/a/" encoding="base64">{PNG[:8]}\n{PNG[8:]}</file>',
    )
    assert problem_in(entry).statement == r"![A \[big\] key](image1)![Again](image1)"
    assert entry.text.count(f"data:image/png;base64,{PNG}") == 1
    assert "at its own size" in entry.notes[0]


@pytest.mark.parametrize(
    ("html", "reason"),
    [
        ('<img src="https://example.edu/a.png">', "Nothing is fetched"),
        ('<img src="@@PLUGINFILE@@/lost.png">', "“lost.png” is not in the file"),
        ('<img src="data:image/bmp;base64,Qk0AAAAA">', "PNG, JPEG"),
        ('<img src="data:image/png;base64,A">', "damaged"),
        ('<a href="@@PLUGINFILE@@/data%20sheet.pdf">Data</a>', "“data sheet.pdf”, an attachment"),
        ('<video src="a.mp4"></video>', "audio or video"),
        ('<a href="https://example.edu/noise.mp3">Listen</a>', "audio or video"),
        ("<script>draw()</script>", "a script"),
        ('<iframe src="https://example.edu"></iframe>', "embedded page"),
        ("<math><mi>x</mi></math>", "MathML"),
        (r"<s>\(a\)</s>", "strikes out"),
        (r"\(\ce{H2O}\)", r"uses \\ce,"),
        (r"\(\cancel{m}\)", r"uses \\cancel,"),
        ('<font face="Symbol">s</font>', "Symbol font"),
        ('<span lang="en" class="multilang">a</span>', "several languages"),
        ("<table><tr><td>a<td><table><tr><td>b</table></table>", "only one line"),
        ("<table><tr><td colspan=999999>a<td>b</table>", "2,000 cells"),
        pytest.param("<b>" * 10_001, "10,000 tags", id="tags"),
        pytest.param("<p><b>a</p>" * 51, "nested too deeply", id="unclosed"),
        pytest.param("base64," + "A" * 20_000, "20,000 characters", id="long"),
    ],
)
def test_what_cannot_be_carried_is_refused(html, reason):
    with pytest.raises(CannotConvert, match=reason):
        prose(html)


def test_small_losses_are_noted():
    draft = Draft()
    assert draft.prose(Text('<u>a</u> <font color="red">b</font>')) == "*a* b"
    assert sorted(draft.notes) == ["Colours are dropped.", "Underlined text is set in italics."]

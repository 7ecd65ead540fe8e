//! A notebook's blocks as LaTeX. Its mathematics is written anew from what was read, so no command of the author's is run.

use super::Summary;
use crate::latex::text;
use crate::slides;
use finita_diagram::tex;
use finita_notebook::{Inline, Kind, Paragraph};
use finita_text::{Rich, Setting};

/// In points: the width of a document's text.
pub(super) const WIDTH: f64 = 450.0;
/// In ems: a wider table has its columns wrapped.
const TABLE_WIDTH: f64 = 30.0;

/// The page ends here, unless all up to the next such place fits on it.
pub(super) const GOOD_BREAK: &str = "\\filbreak\n";

fn inlines(inlines: &[Inline]) -> String {
    let inline = |Inline { text: own, link, is_code }: &Inline| {
        let shown = if *is_code {
            format!("\\texttt{{{}}}", tex::prose(&own.to_string()))
        } else {
            text(own, false) + "{}"
        };
        // Paper cannot be clicked, so the address is spelled out.
        match link.as_ref().filter(|address| !address.ends_with(&own.to_string())) {
            Some(address) => {
                format!("{shown} (\\texttt{{{}}})", tex::prose(address).replace('/', "/\\allowbreak{}"))
            }
            None => shown,
        }
    };
    inlines.iter().map(inline).collect()
}

fn table(rows: &[Vec<Vec<Inline>>]) -> String {
    let length =
        |cell: &Vec<Inline>| cell.iter().map(|inline| inline.text.width_in(Setting::PLAIN)).sum::<f64>();
    let longest =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(length).fold(1.0, f64::max) + 1.2;
    let widths: Vec<f64> = (0..rows.first().map_or(0, Vec::len)).map(longest).collect();
    let whole: f64 = widths.iter().sum();
    let column = |width: &f64| {
        if whole <= TABLE_WIDTH {
            "l".to_owned()
        } else {
            format!("p{{{:.3}\\linewidth}}", 0.82 * width / whole)
        }
    };
    let row = |(index, cells): (usize, &Vec<Vec<Inline>>)| {
        let cells: Vec<String> = cells.iter().map(|cell| inlines(cell)).collect();
        format!("{{}}{} \\\\{}\n", cells.join(" & "), if index == 0 { " \\hline" } else { "" })
    };
    let (columns, body): (String, String) =
        (widths.iter().map(column).collect(), rows.iter().enumerate().map(row).collect());
    format!(
        "\\centering\\renewcommand{{\\arraystretch}}{{1.15}}\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}"
    )
}

/// A paragraph that is no heading. Lists are indented by hand, since TeX nests its own only three deep.
fn paragraph(Paragraph { kind, text, depth, marker, is_quoted }: &Paragraph) -> String {
    let content = match kind {
        Kind::Break => return String::new(),
        Kind::Heading(_) | Kind::Text => inlines(text),
        Kind::Formula => format!("\\centering {}", inlines(text)),
        Kind::Code(lines) => {
            let line =
                |line: &String| format!("\\strut{{}}{}\\par ", tex::prose(&line.replace(' ', "\u{a0}")));
            format!("\\ttfamily\\small\\parskip=0pt {}", lines.iter().map(line).collect::<String>())
        }
        Kind::Table(rows) => table(rows),
    };
    let marker = match marker.as_deref() {
        Some("•") => "\\leavevmode\\llap{$\\bullet$\\enspace}".to_owned(),
        Some(number) => format!("\\leavevmode\\llap{{{number}\\enspace}}"),
        None => String::new(),
    };
    let set = format!("\\leftskip={}em {marker}{content}\\par", 1.5 * *depth as f64);
    if *is_quoted {
        return format!(
            "\\noindent\\colorbox{{orange!12}}{{\\parbox{{\\dimexpr\\linewidth-2\\fboxsep}}{{\\raggedright{set}}}}}\\par\\medskip\n"
        );
    }
    format!("{{\\raggedright{set}}}\\medskip\n")
}

pub(super) fn frame(heading: &Rich, body: &str) -> String {
    format!("\\begin{{frame}}{{{}}}\n\\large\n{body}\\end{{frame}}\n\n", slides::heading(heading))
}

/// One screen of prose. One that does not begin with a heading has its own over it.
pub(super) fn slide(heading: &Rich, screen: &[Paragraph]) -> String {
    let large = |own: &Paragraph| match own.kind {
        Kind::Heading(_) => format!(
            "{{\\raggedright\\LARGE\\usebeamercolor[fg]{{structure}}{}\\par}}\\bigskip\n",
            inlines(&own.text)
        ),
        _ => paragraph(own),
    };
    let is_headed = screen.first().is_some_and(|first| matches!(first.kind, Kind::Heading(_)));
    let body = format!(
        "\\leftskip=0pt\\begin{{minipage}}{{\\linewidth}}\n{}\\end{{minipage}}\n",
        screen.iter().map(large).collect::<String>()
    );
    frame(&if is_headed { Rich::default() } else { heading.clone() }, &body)
}

pub(super) fn prose(paragraphs: &[Paragraph]) -> String {
    let sectioned = |own: &Paragraph| match own.kind {
        Kind::Heading(1) => format!("\\section*{{{}}}\n", inlines(&own.text)),
        Kind::Heading(2) => format!("\\subsection*{{{}}}\n", inlines(&own.text)),
        Kind::Heading(_) => format!("\\subsubsection*{{{}}}\n", inlines(&own.text)),
        _ => paragraph(own),
    };
    // What introduces a table stays with it.
    let with_break = |(index, own): (usize, &Paragraph)| {
        let has_table = matches!(paragraphs.get(index + 1), Some(Paragraph { kind: Kind::Table(_), .. }));
        format!(
            "{}{}",
            if has_table && matches!(own.kind, Kind::Text) { GOOD_BREAK } else { "" },
            sectioned(own)
        )
    };
    paragraphs.iter().enumerate().map(with_break).collect()
}

pub(super) fn lines(lines: &[Rich]) -> String {
    lines
        .iter()
        .map(|line| format!("{{\\raggedright {}\\par}}\\nobreak\\medskip\n", text(line, false)))
        .collect()
}

pub(super) fn faults(faults: &[Rich]) -> String {
    faults
        .iter()
        .map(|fault| format!("{{\\color{{red!70!black}}{}\\par}}\\medskip\n", text(fault, false)))
        .collect()
}

pub(super) fn summary(Summary { title, picture, said, numbered_from }: &Summary) -> String {
    let item = |(place, texts): (usize, &Vec<Rich>)| {
        let number =
            numbered_from.map(|first| format!("\\textbf{{{}.}}~", first + place)).unwrap_or_default();
        let texts: String = texts.iter().map(|own| format!("{}\\par ", text(own, true))).collect();
        format!("{{\\raggedright\\small {number}{texts}}}\\smallskip\n")
    };
    let title =
        if title.is_empty() { String::new() } else { format!("\\subsubsection*{{{}}}\n", tex::prose(title)) };
    format!(
        "{title}{}\\par\\smallskip\n{}\\medskip\n",
        slides::picture(picture),
        said.iter().enumerate().map(item).collect::<String>()
    )
}

pub(super) fn article(body: &str) -> String {
    let margins = format!(
        "\\setlength{{\\textwidth}}{{{WIDTH}pt}}\\setlength{{\\oddsidemargin}}{{5pt}}\\setlength{{\\topmargin}}{{-30pt}}\\setlength{{\\textheight}}{{640pt}}"
    );
    let preamble = "\\RequirePackage{fix-cm}\n\\documentclass[11pt]{article}\n\\usepackage{tikz}\n\\setlength{\\parindent}{0pt}";
    format!("{preamble}\n{margins}\n{}\\begin{{document}}\n{body}\\end{{document}}\n", slides::TYPE)
}

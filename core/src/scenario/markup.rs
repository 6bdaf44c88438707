//! The little markup of captions and lessons.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Bold,
    Italic,
    Code,
}

/// Finds `**bold**`, `*italic*` and `` `code` ``, which do not nest. All else is plain text.
pub fn spans(text: &str) -> Vec<(Style, &str)> {
    const MARKS: [(&str, Style); 3] =
        [("**", Style::Bold), ("*", Style::Italic), ("`", Style::Code)];
    let (mut found, mut plain_from, mut at) = (Vec::new(), 0, 0);
    while let Some(offset) = text[at..].find(['*', '`']) {
        at += offset;
        let marked = MARKS.iter().find_map(|&(mark, style)| {
            let (inside, _) = text[at..].strip_prefix(mark)?.split_once(mark)?;
            // In "2 * 3 * 4" the stars are no marks.
            (!inside.is_empty() && inside.trim() == inside).then_some((mark.len(), style, inside))
        });
        match marked {
            Some((width, style, inside)) => {
                found.extend([(Style::Plain, &text[plain_from..at]), (style, inside)]);
                at += inside.len() + 2 * width;
                plain_from = at;
            }
            None => at += 1,
        }
    }
    found.push((Style::Plain, &text[plain_from..]));
    found.retain(|(_, part)| !part.is_empty());
    found
}

//! From a class's links, one a line, to a table of grades in CSV.

use std::rc::Rc;

use hearsay_core::history::History;
use hearsay_core::lessons::{Address, Grade, Guide};

const HEADER: &str = "line,student,challenge,result,actions,reason\r\n";
/// What parts a link from the cells and words around it.
const SEPARATORS: [char; 6] = [',', ';', '"', '<', '>', '|'];

/// Each link of a line, with its offset.
pub fn links(line: &str) -> Vec<(usize, &str)> {
    let is_link = |word: &str| {
        let word = word.replace("%23", "#").replace("%3D", "=");
        ["#v=", "#challenge=", "#lesson="].iter().any(|mark| word.contains(mark))
    };
    // The semicolon of `&amp;` is inside a link.
    let parts = |at: usize, c: char| {
        (c.is_whitespace() || SEPARATORS.contains(&c)) && !line[..at].ends_with("&amp")
    };
    let ends = line.char_indices().filter(|&(at, c)| parts(at, c)).chain([(line.len(), ' ')]);
    let mut start = 0;
    let words = ends.map(|(end, c)| {
        let word = (start, &line[start..end]);
        start = end + c.len_utf8();
        word
    });
    words.filter(|(_, word)| is_link(word)).collect()
}

/// The CSV, and whether any row is not a pass.
pub fn table(text: &str, given: &[Rc<Guide>]) -> (String, bool) {
    let (mut out, mut failed) = (HEADER.to_owned(), false);
    for (index, line) in text.lines().enumerate() {
        let mut found = links(line);
        let padding = |c: char| c.is_whitespace() || c == ':' || SEPARATORS.contains(&c);
        let before = found.first().map_or(line, |&(start, _)| &line[..start]);
        let student = before.trim_matches(padding).replace('"', "");
        if found.is_empty() {
            if student.is_empty() || student.starts_with('#') {
                continue;
            }
            // A student who gave no link still gets a row.
            found.push((0, ""));
        }
        for (_, link) in found {
            let (name, grade) = grade(link, given);
            let (result, actions, reason) = match grade {
                Ok(grade) => {
                    let failures =
                        grade.failures().iter().map(ToString::to_string).collect::<Vec<_>>();
                    let result = if grade.passed() { "pass" } else { "fail" };
                    (result, grade.actions.to_string(), failures.join(" / "))
                }
                Err(cause) => ("error", String::new(), cause),
            };
            failed |= result != "pass";
            let cells = [&(index + 1).to_string(), &student, &name, result, &actions, &reason];
            out += &(cells.map(cell).join(",") + "\r\n");
        }
    }
    (out, failed)
}

/// The challenge's name, if the link gives one, and the grade.
fn grade(link: &str, given: &[Rc<Guide>]) -> (String, Result<Grade, String>) {
    let address = match Address::parse(link) {
        Ok(address) => address,
        Err(_) if link.is_empty() => return (String::new(), Err("this line has no link".into())),
        Err(problem) => return (String::new(), Err(problem.to_string())),
    };
    let named = address.place.map(|place| place.guide).filter(|guide| guide.challenge.is_some());
    let guide = rules(named.as_ref(), given);
    let name = guide.ok().or(named.as_ref()).map(|guide| guide.name.clone()).unwrap_or_default();
    let grade = guide.and_then(|guide| {
        let challenge = guide.challenge.as_ref().ok_or("not a challenge")?;
        Ok(challenge.judge(&mut History::new(address.link.scenario)))
    });
    (name, grade.map_err(str::to_owned))
}

/// Never the copy of a challenge that a link carries, which its sender could have rewritten.
fn rules<'a>(
    named: Option<&'a Rc<Guide>>,
    given: &'a [Rc<Guide>],
) -> Result<&'a Rc<Guide>, &'static str> {
    match (named, given) {
        (None, [only]) => Ok(only),
        (None, _) => Err("the link names no challenge: grade it with a single --challenge"),
        (Some(guide), []) if guide.source.is_none() => Ok(guide),
        (Some(_), []) => Err("the link carries its own challenge: give your file with --challenge"),
        (Some(guide), _) => (given.iter().find(|it| it.name == guide.name))
            .ok_or("the link answers another challenge than those given with --challenge"),
    }
}

/// A spreadsheet runs a cell that starts like a formula. Depending on its
/// country, it also starts a cell after a semicolon, whatever the quotes say.
fn cell(text: &str) -> String {
    let (mut safe, mut at_start) = (String::new(), true);
    for c in text.chars().map(|c| if c.is_control() { ' ' } else { c }) {
        if at_start && "=+-@＝＋－＠".contains(c) {
            safe.push('\'');
        }
        safe.push(c);
        at_start = c == ';' || c == ',' || at_start && (c.is_whitespace() || c == '"');
    }
    if safe.contains([',', ';', '"']) { format!("\"{}\"", safe.replace('"', "\"\"")) } else { safe }
}

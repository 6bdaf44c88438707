//! Share links, whole and after a rough journey.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use hearsay_core::scenario::{Link, MAX_BYTES};
use hearsay_core::sim::{NodeId, Position};

use crate::support::{built_in, parse};

const BASE: &str = "https://example.org/lab/";

fn link() -> Link {
    let scenario = built_in("coordinator-leaves");
    Link {
        branches: Vec::new(),
        node: Some(NodeId(2)),
        seen_by: Some(NodeId(1)),
        digest: Some(scenario.run().digest),
        scenario,
        position: Position { step: 40, tick: 60 },
    }
}

#[track_caller]
fn refusal(text: &str) -> String {
    Link::parse(text).expect_err(text).to_string()
}

fn carrying(content: &[u8]) -> String {
    let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(content, 1));
    format!("#v=1&s={packed}&step=0&tick=0&digest=none")
}

/// Never edit this link: teachers have others like it.
#[test]
fn a_version_1_link_opens_and_runs_as_it_always_did() {
    let shared = "\
        #v=1&s=eNo9kE1uxCAMhfc-RZR1K5F0UrWLniSKIiZYiVXAiJ9EvX0N7czCkh_vs-FxYkzEvvvqBgiRM29sRfQb-\
        4Q-lfRqKInwuGXhejh1JO1zZSIGTRFND54NJjmaICEaaRQUn6lumpRSMmRLA-ZBvXSj1JvUTWpSC8DsMV8cvxcwa\
        PVP5aaKLWA5pbYuoiV9tygix4IyE3TULlXkWg1fNcKomipB-puCg_bjYb3_y-Z9KEjaBYtrwEhcHzwo2Njdydcbe\
        keeXHE9PP1JQSaHXGryz6dY98hXPv4AmGc80edlAd0wSLR7XX9hBCuWbVF-ASaLcj0&step=0&tick=0&digest=\
        5d238dda32b136ca";
    let link = Link::parse(shared).expect("a valid link");
    let source =
        "protocol = 'consensus-disconnection'\nevent = [{ at = 9, signal = 2, level = 0 }]";
    assert_eq!(link.scenario, parse(source));
    assert_eq!(link.digest, Some(link.scenario.run().digest));
}

#[test]
fn a_link_cut_at_any_length_says_so() {
    for link in [link(), link().scenario.into()] {
        let url = link.url(BASE);
        for length in 0..url.len() {
            let expected =
                if length < BASE.len() + "#v=".len() { "no scenario" } else { "cut short" };
            assert!(refusal(&url[..length]).contains(expected), "{}", &url[..length]);
        }
    }
}

#[test]
fn a_changed_or_lost_character_is_noticed() {
    let (link, url) = (link(), link().url(BASE));
    let (start, end) =
        (url.find("&s=").expect("a scenario") + 3, url.find("&node").expect("a point of view"));
    for position in start..end {
        for new in ["", "A", "é"] {
            match Link::parse(&[&url[..position], new, &url[position + 1..]].concat()) {
                Ok(read) => assert_eq!(read, link),
                Err(problem) => assert!(problem.to_string().contains("damaged"), "{problem}"),
            }
        }
    }
    assert!(refusal(&url.replace("seen=1", "seen=9")).contains("names node 9"));
    assert!(refusal(&url.replace("step=40", "step=4x")).contains("damaged"));
}

#[test]
fn a_newer_link_is_called_so() {
    assert!(refusal("#v=2&anything").contains("too new"));
    assert!(refusal(&carrying(b"version = 2")).contains("too new"));
}

#[test]
fn what_a_link_carries_is_checked_like_a_file() {
    assert!(refusal(&carrying(b"protocol = 'heartbeat'\nnodes = 0")).contains("line 2, column 9"));
    assert!(refusal(&carrying(b"\xff")).contains("damaged"));
    assert!(refusal(&carrying(&vec![b' '; 4 * MAX_BYTES])).contains("larger than the limit"));
}

#[test]
fn links_survive_mail_and_chat() {
    let (link, url) = (link(), link().url(BASE));
    let lines: Vec<_> = url.as_bytes().chunks(72).map(String::from_utf8_lossy).collect();
    let encoded = url.replace('#', "%23").replace('&', "%26").replace('=', "%3D");
    for mangled in [
        format!("  <{url}>\n"),
        format!("({url})."),
        format!("\"{url}\""),
        format!("See {url} and tell me."),
        format!("{url}\n\n-- \nRoom #12"),
        format!("[{url}]({url})"),
        lines.join("\r\n"),
        format!("> {}", lines.join("\n> ")),
        lines.join("\u{200b}"),
        url.replace('&', "&amp;"),
        format!("{url}&utm_source=mail"),
        format!("{url}?fbclid=1"),
        format!("https://filter.example.org/?url={encoded}&data=05"),
        encoded.replace(':', "%3A").replace('/', "%2F"),
        link.fragment(),
    ] {
        assert_eq!(Link::parse(&mangled).as_ref(), Ok(&link), "{mangled}");
        assert_eq!(Link::from_file(mangled.as_bytes()).as_ref(), Ok(&link), "{mangled}");
    }
}

#[test]
fn a_file_that_quotes_a_link_is_still_a_file() {
    let source = format!("# From {}\nprotocol = 'heartbeat'", link().url(BASE));
    assert_eq!(Link::from_file(source.as_bytes()), Ok(parse(&source).into()));
    let source = source.replace("protocol", "PROTOCOL");
    assert_eq!(Link::from_file(source.as_bytes()), Ok(parse(&source).into()));
}

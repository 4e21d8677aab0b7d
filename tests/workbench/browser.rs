//! The page and the pictures in headless Chromium, which is driven through its DevTools pipe.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, ChildStdout, Command, Stdio};

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::{Folder, HEAD_FINAL, HEAD_FINAL_SENTENCE, MARKUP, RAISING, assert_has, embedded};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --remote-debugging-pipe";

struct Browser {
    child: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    calls: u64,
    events: Vec<Value>,
    folder: Folder,
}

impl Browser {
    /// The program is `chromium`, or what `CHROMIUM` names.
    fn start() -> Self {
        let folder = Folder::new();
        let is_root = folder.0.path().metadata().unwrap().uid() == 0;
        // Chromium reads descriptor 3 and writes descriptor 4.
        let mut child = Command::new("sh")
            .args(["-c", r#"exec "${CHROMIUM:-chromium}" "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"])
            .args(FLAGS.split_whitespace().chain(is_root.then_some("--no-sandbox")))
            .arg(format!("--user-data-dir={}", folder.path("profile").display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut browser = Self { child, replies, session: None, calls: 0, events: Vec::new(), folder };
        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }))["targetId"].take();
        let mut attached =
            browser.call("Target.attachToTarget", json!({ "targetId": target, "flatten": true }));
        browser.session = Some(attached["sessionId"].take());
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    fn receive(&mut self) -> Value {
        let mut message = Vec::new();
        self.replies.read_until(0, &mut message).unwrap();
        assert_eq!(message.pop(), Some(0), "Chromium is missing, or has stopped");
        let message: Value = serde_json::from_slice(&message).unwrap();
        assert_ne!(message["method"], "Page.javascriptDialogOpening", "typed text ran as a script");
        self.events.extend(message.get("method").is_some().then(|| message.clone()));
        message
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let mut request = json!({ "id": self.calls, "method": method, "params": params });
        self.session.iter().for_each(|session| request["sessionId"] = session.clone());
        write!(self.child.stdin.as_ref().unwrap(), "{request}\0").unwrap();
        loop {
            let mut reply = self.receive();
            if reply["id"] == self.calls {
                assert_eq!(reply["error"], Value::Null);
                return reply["result"].take();
            }
        }
    }

    /// Opens what a command prints, as a file of this name.
    fn open(&mut self, name: &str, args: &[&str]) {
        self.folder.write(name, self.folder.run(args).text);
        self.events.clear();
        self.call("Page.navigate", json!({ "url": format!("file://{}", self.folder.path(name).display()) }));
        while !self.events.iter().any(|event| event["method"] == "Page.loadEventFired") {
            self.receive();
        }
    }

    fn evaluate(&mut self, expression: &str) -> Value {
        let mut reply =
            self.call("Runtime.evaluate", json!({ "expression": expression, "returnByValue": true }));
        assert_eq!(reply["exceptionDetails"], Value::Null);
        reply["result"]["value"].take()
    }

    /// Presses keys, and returns the current word and all the text that shows.
    fn press(&mut self, keys: &[&str]) -> (String, String) {
        for key in keys {
            self.call("Input.dispatchKeyEvent", json!({ "type": "keyDown", "key": key }));
        }
        let seen =
            self.evaluate("[document.querySelector('[aria-current]').textContent, document.body.innerText]");
        serde_json::from_value(seen).unwrap()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium ends when its pipe closes, which `wait` does first.
        _ = self.child.wait();
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_steps_by_keyboard_without_errors_or_network() {
    let mut browser = Browser::start();
    browser.folder.write("in.txt", [RAISING, MARKUP].join("\n"));
    browser.open("page.html", &["parse", "--format=html", "--file=in.txt"]);

    let (word, text) = browser.press(&["ArrowLeft"]);
    assert!(word == "Harry" && text.contains("DP needs theta, case") && !text.contains("tns/agr"), "{text}");
    let (word, text) = browser.press(&["ArrowRight"]);
    assert_eq!(word, "seemed");
    for part in
        ["gives case nom to DP_i", "Trace stack\nDP_i", "unsubstitute [DP Harry]", "Cut off at this word"]
    {
        assert_has(&text, part);
    }
    let (word, text) = browser.press(&["ArrowRight", "ArrowRight", "ArrowLeft"]);
    assert!(word == "to" && text.contains("unadjoin [I' tns/agr [V' seem I'*]]"), "{text}");
    let (word, text) = browser.press(&["End"]);
    assert!(word == "accepted" && text.contains("Derivation tree"), "{text}");
    assert_has(&browser.press(&["n"]).1, MARKUP);
    assert_eq!(browser.press(&["n", "p"]).0, "Harry");
    browser.evaluate("document.querySelectorAll('button')[3].click()");
    assert_eq!(browser.press(&[]).0, "kiss");
    assert_eq!(browser.evaluate("document.scripts.length"), 1);

    let complaints = ["Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"];
    for event in &browser.events {
        assert!(!complaints.contains(&event["method"].as_str().unwrap()), "{event}");
    }
    let requests = browser.events.iter().filter_map(|event| event["params"]["request"]["url"].as_str());
    let requests: Vec<_> = requests.filter(|url| !url.starts_with("data:")).collect();
    assert!(matches!(requests[..], [only] if only.ends_with("/page.html")), "{requests:?}");
}

/// The number of labels, and those that overlap another, leave their picture or are crossed by an arrow.
const OVERLAPS: &str = "(() => {
  document.querySelectorAll('[hidden]').forEach((part) => (part.hidden = false));
  const faults = [];
  for (const svg of document.querySelectorAll('svg')) {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll('text')].map((text) => [text.textContent, text.getBoundingClientRect()]);
    const points = [...svg.querySelectorAll('.movement, .phrase')].flatMap((path) =>
      Array.from({ length: path.getTotalLength() / 4 }, (_, at) =>
        path.getPointAtLength(4 * at).matrixTransform(path.getScreenCTM())));
    boxes.forEach(([name, a], at) => {
      if (a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom) faults.push(name);
      if (points.some(({ x, y }) => a.left < x && x < a.right && a.top + 1 < y && y < a.bottom - 1)) faults.push(`${name}, arrow`);
      for (const [other, b] of boxes.slice(0, at))
        if (a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom) faults.push(`${name}, ${other}`);
    });
  }
  return [document.querySelectorAll('text').length, faults];
})()";

#[test]
#[ignore = "needs Chromium"]
fn no_labels_overlap() {
    let mut browser = Browser::start();
    let long = embedded(8);
    let sentences = [
        &[RAISING][..],
        &["Which book did the old man seem to read?"],
        &[&long],
        &[&[HEAD_FINAL_SENTENCE][..], &HEAD_FINAL].concat(),
    ];
    for (number, sentence) in sentences.into_iter().enumerate() {
        for format in ["svg", "html"] {
            browser.open(&format!("{number}.{format}"), &[&["parse", "--format", format], sentence].concat());
            let found = browser.evaluate(OVERLAPS);
            assert!(found[0].as_u64().unwrap() > 20, "{sentence:?} has no tree");
            assert_eq!(found[1], json!([]), "{sentence:?} as {format}");
        }
    }
}

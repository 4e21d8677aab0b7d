//! `unadjoin._native`, the extension module under the Python package in `python/unadjoin`.
//!
//! Results cross as the command's JSON, so the two have the same keys, and a result is built without the GIL.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use rayon::prelude::*;
use serde::Serialize;

use crate::{Detail, Grammar, GrammarBuilder, Parser};

/// The stack of each thread of `parse_many`, as in the command.
const STACK: usize = 16 << 20;

pyo3::create_exception!(
    unadjoin,
    Error,
    PyValueError,
    "A grammar that cannot be read or understood, or a request that cannot be met."
);

impl From<crate::Error> for PyErr {
    fn from(error: crate::Error) -> Self {
        Error::new_err(error.to_string())
    }
}

fn json(value: &impl Serialize) -> PyResult<String> {
    serde_json::to_string(value).map_err(|why| PyRuntimeError::new_err(why.to_string()))
}

fn detail(steps: bool) -> Detail {
    if steps { Detail::Steps } else { Detail::Trees }
}

/// The name and decoded text of a file, or of each grammar file under a folder.
#[pyfunction]
fn read(py: Python<'_>, path: PathBuf) -> PyResult<Vec<(String, String)>> {
    let sources = py.detach(|| GrammarBuilder::read(&path))?;
    Ok(sources.into_iter().map(|source| (source.name, source.text.into_owned())).collect())
}

#[pyclass(name = "Grammar", module = "unadjoin._native", frozen)]
struct NativeGrammar(Arc<Grammar>);

#[pymethods]
impl NativeGrammar {
    #[new]
    fn new(
        py: Python<'_>,
        language: &str,
        files: Vec<(String, String)>,
        settings: Vec<(String, String)>,
        without: Vec<String>,
        reanalysis: bool,
    ) -> PyResult<Self> {
        let mut builder = Grammar::builder(language).reanalysis(reanalysis);
        builder = files.iter().fold(builder, |builder, (name, text)| builder.text(name, text));
        builder = settings.iter().fold(builder, |builder, (name, value)| builder.set(name, value));
        for principle in without {
            builder = builder.without(principle.parse()?);
        }
        Ok(Self(Arc::new(py.detach(|| builder.build())?)))
    }

    fn words<'t>(&self, text: &'t str) -> Vec<&'t str> {
        self.0.words(text)
    }

    fn parse(&self, py: Python<'_>, sentence: &str, steps: bool) -> PyResult<String> {
        py.detach(|| json(&Parser::new(&self.0, detail(steps)).parse(sentence)))
    }

    fn parse_many(
        &self,
        py: Python<'_>,
        sentences: Vec<String>,
        steps: bool,
        jobs: usize,
    ) -> PyResult<Vec<String>> {
        py.detach(|| self.in_parallel(&sentences, detail(steps), steps, jobs))
    }

    /// Parses with the cost of each step, but no trees.
    fn measure_many(&self, py: Python<'_>, sentences: Vec<String>, jobs: usize) -> PyResult<Vec<String>> {
        py.detach(|| self.in_parallel(&sentences, Detail::Verdict, true, jobs))
    }

    fn svg(&self, py: Python<'_>, sentence: &str) -> PyResult<String> {
        Ok(py.detach(|| self.0.parse(sentence).to_svg())?)
    }
}

impl NativeGrammar {
    /// Each call has its own pool, because the threads of a lasting one would be missing after a `fork`.
    fn in_parallel(
        &self,
        sentences: &[String],
        detail: Detail,
        keeps_steps: bool,
        jobs: usize,
    ) -> PyResult<Vec<String>> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(STACK).build();
        let pool = pool.map_err(|why| PyRuntimeError::new_err(format!("cannot start threads: {why}")))?;
        let results = sentences.par_iter().map_init(
            || Parser::new(&self.0, detail),
            |parser, sentence| json(&parser.parse_keeping(sentence, keeps_steps)),
        );
        pool.install(|| results.collect())
    }
}

self_cell::self_cell!(
    /// A parser that keeps its grammar alive.
    struct OwningParser {
        owner: Arc<Grammar>,
        #[not_covariant]
        dependent: Parser,
    }
);

#[pyclass(name = "Parser", module = "unadjoin._native", frozen)]
struct NativeParser(Mutex<OwningParser>);

#[pymethods]
impl NativeParser {
    #[new]
    fn new(grammar: &NativeGrammar) -> Self {
        Self(Mutex::new(OwningParser::new(Arc::clone(&grammar.0), |grammar| grammar.parser())))
    }

    fn feed(&self, py: Python<'_>, word: &str) -> PyResult<String> {
        py.detach(|| json(&self.with(|parser| parser.feed(word))))
    }

    fn finish(&self, py: Python<'_>) -> PyResult<String> {
        py.detach(|| json(&self.with(|parser| parser.finish())))
    }
}

impl NativeParser {
    fn with<T>(&self, act: impl FnOnce(&mut Parser<'_>) -> T) -> T {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).with_dependent_mut(|_, parser| act(parser))
    }
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("Error", module.py().get_type::<Error>())?;
    module.add_class::<NativeGrammar>()?;
    module.add_class::<NativeParser>()?;
    module.add_function(wrap_pyfunction!(read, module)?)
}

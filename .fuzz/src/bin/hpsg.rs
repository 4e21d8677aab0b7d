//! An HPSG in TDL.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    unadjoin_fuzz::compiled(unadjoin::compile::hpsg("fuzz.tdl", &String::from_utf8_lossy(input)));
});

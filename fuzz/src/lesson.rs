#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hearsay_fuzz::lesson(bytes));

//! The set interface for Rust: `competitor.h`, with references in place of pointers.
//! That header gives each field's rules, and `template.rs.txt` is the start.
//!
//! Each operation takes a function, or a closure that captures nothing. It is inlined into the
//! function that the harness calls, so it costs what it would in C.
use std::ffi::{c_void, CString};
use std::marker::PhantomData;
use std::mem::{size_of, MaybeUninit};
use std::os::raw::c_char;
use std::{io, ptr, slice};

type Text = *const c_char;
type Function = *const ();
type Visitor = unsafe extern "C" fn(*mut c_void, *const u32, usize);

const BATCH_VALUES: usize = 2048;

/// `competitor`, field for field.
#[repr(C)]
pub struct Fields {
    name: Text,
    build: Function,
    destroy: Function,
    iterate: Function,
    max_value: u32,
    is_sorted: bool,
    prepare: Function,
    set_and: Function,
    set_or: Function,
    set_xor: Function,
    set_andnot: Function,
    set_not: Function,
    intersect_many: Function,
    union_many: Function,
    cardinality: Function,
    and_count: Function,
    or_count: Function,
    contains: Function,
    next_geq: Function,
    rank: Function,
    select: Function,
    decode: Function,
    sum_one_by_one: Function,
    append: Function,
    add: Function,
    add_range: Function,
    remove: Function,
    and_in_place: Function,
    or_in_place: Function,
    payload_bytes: Function,
    store: Function,
    load: Function,
    load_trusts: bool,
    view: Function,
    store_for_view: Function,
    view_validates: bool,
    label: Text,
    description: Text,
    version: Text,
    kernel: Text,
    choices: Text,
    usage: Text,
    citation: Text,
    is_ours: bool,
    setup_of: Text,
    variant_of: Text,
    warning: Text,
    is_outdated: bool,
    runtime: Text,
    skipped: Text,
}

/// What is known of a structure whose sets are of the type `S`.
pub struct Competitor<'a, S> {
    fields: &'a mut Fields,
    sets: PhantomData<S>,
}

/// Registers each function that fills in a [`Competitor`]: `competitors!(describe);`
#[macro_export]
macro_rules! competitors {
    ($($describe:expr),+) => {
        #[no_mangle]
        pub extern "C" fn register_rust_competitors(
            register: extern "C" fn(extern "C" fn(&mut $crate::Fields)),
        ) {
            $({
                extern "C" fn fill_in(fields: &mut $crate::Fields) {
                    $describe(&mut $crate::Competitor::new(fields));
                }
                register(fill_in);
            })+
        }
    };
}

/// Takes a set's members from `iterate`.
pub struct Members {
    visit: Visitor,
    context: *mut c_void,
    count: usize,
    values: [MaybeUninit<u32>; BATCH_VALUES],
}

impl Members {
    #[inline]
    pub fn add(&mut self, value: u32) {
        self.values[self.count] = MaybeUninit::new(value);
        self.count += 1;
        if self.count == BATCH_VALUES {
            self.flush();
        }
    }

    #[inline]
    pub fn add_all(&mut self, values: &[u32]) {
        self.flush();
        unsafe { (self.visit)(self.context, values.as_ptr(), values.len()) }
    }

    #[inline]
    fn flush(&mut self) {
        if self.count > 0 {
            unsafe { (self.visit)(self.context, self.values.as_ptr().cast(), self.count) }
        }
        self.count = 0;
    }
}

/// Takes a set's stored form from `store`, which must write the same bytes every time.
pub struct Stored {
    bytes: *mut u8, // null while the harness only asks for the length
    length: usize,
}

impl io::Write for Stored {
    #[inline]
    fn write(&mut self, more: &[u8]) -> io::Result<usize> {
        if !self.bytes.is_null() {
            unsafe {
                ptr::copy_nonoverlapping(more.as_ptr(), self.bytes.add(self.length), more.len())
            }
        }
        self.length += more.len();
        Ok(more.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

macro_rules! operation {
    ($field:ident, Fn($($taken:ty),*) $(-> $given:ty)?,
     |$f:ident $(, $raw:ident: $kind:ty)*| $(-> $result:ty)? $body:block) => {
        pub fn $field<F: Copy + Fn($($taken),*) $(-> $given)?>(&mut self, _: F) {

            unsafe extern "C" fn call<S, F: Copy + Fn($($taken),*) $(-> $given)?>(
                $($raw: $kind),*
            ) $(-> $result)? {
                // It has no bytes, and the caller had one to copy.
                let $f: F = std::mem::zeroed();
                $body
            }
            assert!(size_of::<F>() == 0, concat!(stringify!($field), " may capture nothing"));
            self.fields.$field = call::<S, F> as Function;
        }
    };
}

macro_rules! operations {
    ($($field:ident)+: $signature:tt) => { $(operations!(@one $field, $signature);)+ };
    (@one $field:ident, {$($signature:tt)*}) => { operation!($field, $($signature)*); };
}

macro_rules! texts {
    ($($field:ident)+) => {$(
        pub fn $field(&mut self, text: &str) {
            self.fields.$field = CString::new(text).expect("a text with a zero byte").into_raw();
        }
    )+};
}

macro_rules! values {
    ($($field:ident)+: $kind:ty) => {$(
        pub fn $field(&mut self, value: $kind) {
            self.fields.$field = value;
        }
    )+};
}

impl<'a, S> Competitor<'a, S> {
    #[doc(hidden)]
    pub fn new(fields: &'a mut Fields) -> Self {
        unsafe extern "C" fn destroy<S>(set: *mut S) {
            drop(Box::from_raw(set));
        }
        fields.destroy = destroy::<S> as Function;
        let sets = PhantomData;
        Competitor { fields, sets }
    }

    texts!(name label description version kernel choices warning skipped);
    texts!(setup_of variant_of citation runtime usage);
    values!(is_sorted is_outdated is_ours view_validates load_trusts: bool);
    values!(max_value: u32);

    operations!(prepare: { Fn(u64), |f, universe: u64| { f(universe) } });
    operations!(build: {
        Fn(&[u32]) -> S,
        |f, values: *const u32, count: usize| -> Box<S> { Box::new(f(slice::from_raw_parts(values, count))) }
    });
    operations!(iterate: {
        Fn(&S, &mut Members),
        |f, set: &S, visit: Visitor, context: *mut c_void| {
            let values = [MaybeUninit::uninit(); BATCH_VALUES];
            let mut members = Members { visit, context, count: 0, values };
            f(set, &mut members);
            members.flush()
        }
    });
    operations!(set_and set_or set_xor set_andnot: {
        Fn(&S, &S) -> S, |f, a: &S, b: &S| -> Box<S> { Box::new(f(a, b)) }
    });
    operations!(set_not: {
        Fn(&S, u64) -> S, |f, set: &S, universe: u64| -> Box<S> { Box::new(f(set, universe)) }
    });
    operations!(union_many intersect_many: {
        Fn(&[&S]) -> S,
        |f, sets: *const &S, count: usize| -> Box<S> { Box::new(f(slice::from_raw_parts(sets, count))) }
    });
    operations!(and_count or_count: { Fn(&S, &S) -> u64, |f, a: &S, b: &S| -> u64 { f(a, b) } });
    operations!(and_in_place or_in_place: {
        Fn(&mut S, &S), |f, set: &mut S, other: &S| -> bool { f(set, other); true }
    });
    operations!(append add remove: {
        Fn(&mut S, u32), |f, set: &mut S, value: u32| -> bool { f(set, value); true }
    });
    operations!(add_range: {
        Fn(&mut S, u32, u32), |f, set: &mut S, first: u32, last: u32| -> bool { f(set, first, last); true }
    });
    operations!(contains: { Fn(&S, u32) -> bool, |f, set: &S, value: u32| -> bool { f(set, value) } });
    operations!(rank: { Fn(&S, u32) -> u64, |f, set: &S, value: u32| -> u64 { f(set, value) } });
    operations!(next_geq select: {
        Fn(&S, u32) -> Option<u32>,
        |f, set: &S, query: u32, member: *mut u32| -> bool { f(set, query).map(|found| member.write(found)).is_some() }
    });
    operations!(cardinality: { Fn(&S) -> u64, |f, set: &S| -> u64 { f(set) } });
    operations!(payload_bytes: { Fn(&S) -> usize, |f, set: &S| -> usize { f(set) } });
    operations!(sum_one_by_one: { Fn(&S) -> u32, |f, set: &S| -> u32 { f(set) } });
    operations!(decode: {
        Fn(&S, &mut [u32]),
        |f, set: &S, values: *mut u32, count: usize| { f(set, slice::from_raw_parts_mut(values, count)) }
    });
    operations!(store store_for_view: {
        Fn(&S, &mut Stored) -> io::Result<()>,
        |f, set: &S, bytes: *mut u8| -> usize {
            let mut stored = Stored { bytes, length: 0 };
            f(set, &mut stored).expect("a set could not be stored");
            stored.length
        }
    });
    operations!(load: {
        Fn(&[u8]) -> Option<S>,
        |f, bytes: *const u8, length: usize| -> Option<Box<S>> { f(slice::from_raw_parts(bytes, length)).map(Box::new) }
    });
    // The bytes outlive the set that borrows them.
    operations!(view: {
        Fn(&'static [u8]) -> Option<S>,
        |f, bytes: *const u8, length: usize| -> Option<Box<S>> { f(slice::from_raw_parts(bytes, length)).map(Box::new) }
    });
}

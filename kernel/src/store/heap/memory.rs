//! Address space from the operating system. Pages cost nothing until they are touched.

use std::ops::Range;

/// A multiple of the page size on every supported platform.
pub(crate) const PAGE: usize = 64 << 10;

/// Zero-filled memory, returned to the system when dropped.
pub(crate) struct Mapping {
    start: usize,
    length: usize,
}

impl Mapping {
    fn with_protection(length: usize, protection: i32) -> Option<Mapping> {
        let length = length.next_multiple_of(PAGE);
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping disturbs nothing.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), length, protection, flags, -1, 0) };
        (start != libc::MAP_FAILED).then(|| Mapping { start: start as usize, length })
    }

    /// Under a limit on the address space, some is always left for Rust's allocator, which can
    /// only abort when it finds none.
    pub(crate) fn new(length: usize) -> Option<Mapping> {
        const HEADROOM: usize = 64 << 20;
        let _headroom = match address_limit() {
            usize::MAX => None,
            limit => Some(Mapping::with_protection(HEADROOM.min(limit / 16), libc::PROT_NONE)?),
        };
        Mapping::with_protection(length, libc::PROT_READ | libc::PROT_WRITE)
    }

    pub(crate) fn executable(length: usize) -> Option<Mapping> {
        Mapping::with_protection(length, libc::PROT_READ | libc::PROT_WRITE | libc::PROT_EXEC)
    }

    /// As much of `wanted` as the system grants, up to `ceiling`. For use at start-up.
    pub(crate) fn at_most(wanted: usize, ceiling: usize) -> Mapping {
        std::iter::successors(Some(wanted.min(ceiling)), |&length| Some(length / 2))
            .take_while(|&length| length >= PAGE)
            .find_map(Mapping::new)
            .unwrap_or_else(|| crate::store::fatal("Not enough memory to start"))
    }

    pub(crate) fn len(&self) -> usize {
        self.length
    }

    pub(crate) fn range(&self) -> Range<usize> {
        self.start..self.start + self.length
    }

    /// Keeps the memory for the rest of the process, and gives its address.
    pub(crate) fn keep(self) -> usize {
        std::mem::ManuallyDrop::new(self).start
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours, and its users are gone.
        unsafe { libc::munmap(self.start as *mut _, self.length) };
    }
}

/// Zeroed words that last as long as the process. For use at start-up.
pub(super) fn side_table(words: usize) -> &'static mut [u64] {
    let Some(mapping) = Mapping::new(words * size_of::<u64>()) else {
        crate::store::fatal("Not enough memory to start")
    };
    // SAFETY: the mapping is zeroed, aligned, large enough, never freed and ours alone.
    unsafe { std::slice::from_raw_parts_mut(mapping.keep() as *mut u64, words) }
}

/// Lets the system take back the pages of `range`.
///
/// # Safety
/// The range must lie in a mapping of ours and hold nothing of value.
pub(crate) unsafe fn release(range: Range<usize>) {
    let (start, end) = (range.start.next_multiple_of(PAGE), range.end / PAGE * PAGE);
    if start < end {
        // SAFETY: the caller's promise.
        unsafe { libc::madvise(start as *mut _, end - start, libc::MADV_DONTNEED) };
    }
}

/// Asks for large pages, which make filling a big heap several times cheaper.
pub(crate) fn prefer_large_pages(range: Range<usize>) {
    #[cfg(target_os = "linux")]
    // SAFETY: the advice does not change what the memory holds.
    unsafe {
        libc::madvise(range.start as *mut _, range.len(), libc::MADV_HUGEPAGE)
    };
    let _ = range;
}

/// Starts to fetch the memory at `address`, which need not be mapped.
#[inline(always)]
pub(crate) fn prefetch(address: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch changes nothing, and cannot fault.
    unsafe {
        std::arch::x86_64::_mm_prefetch(address as *const i8, std::arch::x86_64::_MM_HINT_T0)
    };
    let _ = address;
}

pub(crate) fn physical_memory() -> usize {
    // SAFETY: `sysconf` only reads.
    let [pages, size] =
        [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|n| unsafe { libc::sysconf(n) });
    usize::try_from(pages.saturating_mul(size)).unwrap_or(4 << 30)
}

/// The limit on the process's address space, as `ulimit -v` sets it.
pub(crate) fn address_limit() -> usize {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
    // SAFETY: `getrlimit` writes one `rlimit`.
    unsafe { libc::getrlimit(libc::RLIMIT_AS, &mut limit) };
    usize::try_from(limit.rlim_cur).unwrap_or(usize::MAX)
}

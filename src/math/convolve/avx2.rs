//! Eight lanes, for the x86-64 processors that have AVX2. `wide` has them only in a program that runs on no other.

use super::lanes::{Lanes, Register};
use std::arch::x86_64::*;

/// Its operations may run only where AVX2 has been detected. [`Self::pairs`] sees to that.
#[derive(Clone, Copy)]
#[repr(C, packed(16))]
pub struct Eight(__m256i);

impl Eight {
    /// The registers two by two, if the processor can take them so.
    #[inline(always)]
    pub fn pairs(lanes: &mut [Lanes]) -> Option<&mut [Self]> {
        let fits = is_x86_feature_detected!("avx2") && lanes.len().is_multiple_of(2);
        // SAFETY: An `Eight` is as large as two `Lanes`, is aligned as they are, and any bits are valid for both.
        fits.then(|| unsafe { std::slice::from_raw_parts_mut(lanes.as_mut_ptr().cast(), lanes.len() / 2) })
    }
}

// SAFETY, for each block: these run only beside the data from `pairs`, which has asked the processor.
impl Register for Eight {
    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self(unsafe { _mm256_set1_epi32(value as i32) })
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(unsafe { _mm256_add_epi32(self.0, other.0) })
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(unsafe { _mm256_sub_epi32(self.0, other.0) })
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(unsafe { _mm256_min_epu32(self.0, other.0) })
    }

    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(unsafe { _mm256_mullo_epi32(self.0, other.0) })
    }

    /// The processor multiplies only the even lanes into 64 bits, so the odd ones are moved there for a second product.
    #[inline(always)]
    fn mul_high(self, other: Self) -> Self {
        unsafe {
            let even = _mm256_mul_epu32(self.0, other.0);
            let odd = _mm256_mul_epu32(_mm256_srli_epi64::<32>(self.0), _mm256_srli_epi64::<32>(other.0));
            Self(_mm256_blend_epi32::<0b1010_1010>(_mm256_srli_epi64::<32>(even), odd))
        }
    }
}

//! Marks, in hundredths, so that sums are exact.

use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Points(u64);

impl Points {
    pub const NONE: Self = Self(0);
    pub const ONE: Self = Self(100);
    pub const MOST: usize = 10_000;

    /// A number with up to two decimals, after a point or a comma.
    pub fn read(text: &str) -> Option<Self> {
        let (whole, decimals) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
        let digits = format!("{whole}{decimals:0<2}");
        let is_number = decimals.len() <= 2
            && whole.len() + decimals.len() > 0
            && digits.bytes().all(|byte| byte.is_ascii_digit());
        digits.parse().ok().filter(|&hundredths| is_number && hundredths <= 100 * Self::MOST as u64).map(Self)
    }

    /// The mean of some shares of it, to the nearest hundredth. Only what is faultless earns all of it.
    pub(crate) fn share(self, shares: &[(usize, usize)]) -> Self {
        let mean = shares.iter().map(|&(earned, all)| earned as f64 / all as f64).sum::<f64>()
            / shares.len().max(1) as f64;
        let is_whole = shares.iter().all(|(earned, all)| earned == all);
        Self(((self.0 as f64 * mean).round() as u64).min(self.0.saturating_sub(u64::from(!is_whole))))
    }

    pub fn value(self) -> f64 {
        self.0 as f64 / 100.0
    }

    /// With the language's own decimal sign.
    pub fn shown(self, lang: finita_text::Lang) -> String {
        self.to_string().replace('.', lang.decimal_sign())
    }

    /// "2 points".
    pub fn counted(self, lang: finita_text::Lang) -> finita_text::Rich {
        if self == Self::ONE { lang.one_point().into() } else { lang.count_points(self.shown(lang).as_str()) }
    }
}

/// Whole points have no decimals.
impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl std::iter::Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        Self(points.map(|own| own.0).sum())
    }
}

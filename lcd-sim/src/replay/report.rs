//! What a replay found.

use std::fmt;
use std::time::Duration;

use crate::Violation;
use crate::violation::Violations;

/// The breaches of one rule in a capture: either the certain ones, or the others.
///
/// It prints as the first, with a count of the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Finding {
    /// The earliest.
    pub first: Violation,
    /// How many there are.
    pub count: u64,
    /// Whether they miss their limit by a sampling step or more, or break a rule that sets no time.
    pub is_certain: bool,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.count {
            1 => self.first.fmt(f),
            count => write!(f, "{} (and {} more)", self.first, count - 1),
        }
    }
}

/// What a replay found, besides what the glass shows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReplayReport {
    /// The time from one sample to the next: the coarsest that the capture's time scale, its
    /// stated rate and the times of its edges allow.
    pub sampling_step: Duration,
    /// The rules that were or may have been broken, in the order of their first breach.
    pub findings: Vec<Finding>,
    /// Whether data was written in 8-bit mode, in which the controller stayed, although the capture
    /// has only four data wires. Then it missed the initialisation, or the capture did.
    pub lacks_initialisation: bool,
}

/// Sorts violations into the certain and the doubtful, in fixed memory.
#[derive(Debug)]
pub(super) struct Tally {
    pub(super) certain: Violations,
    pub(super) findings: Vec<Finding>,
}

impl Tally {
    pub(super) fn add(&mut self, violations: Violations, step: Duration) {
        for violation in violations.kept {
            let is_certain = violation.limit.is_zero() || violation.margin() >= step;
            if is_certain {
                self.certain.push(violation);
            }
            let is_alike =
                |it: &&mut Finding| (it.first.rule, it.is_certain) == (violation.rule, is_certain);
            match self.findings.iter_mut().find(is_alike) {
                Some(finding) => finding.count += 1,
                None => self.findings.push(Finding {
                    first: violation,
                    count: 1,
                    is_certain,
                }),
            }
        }
    }
}

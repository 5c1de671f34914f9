//! A console of any size on any bus, as an object.

use lcd_console::bus::{AsyncReadBus, ReadBus};
use lcd_console::{Budget, Check, Console, Health, Light, Report};
use lcd_sim::BusError;

use super::erased::Pending;
use super::{Delay, Outcome};
use crate::model::Edit;

/// A method of the console that uses the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Call {
    Flush,
    FlushWithin(Budget),
    Repair,
    Verify(Check),
    PowerDown,
}

/// What a [`Call`] gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Answer {
    Flushed(Report),
    Verified(Health),
    PoweredDown,
}

pub(super) trait AnyConsole {
    fn edit(&mut self, edit: &Edit);
    fn call(&mut self, call: Call) -> Outcome<Answer>;
    fn call_async(&mut self, call: Call) -> Pending<'_, Answer>;
    fn set_light(&mut self, light: Light);
    fn request_repair(&mut self);
    fn smallest_budget(&self) -> Budget;
}

impl<B, const COLUMNS: usize, const ROWS: usize> AnyConsole for Console<B, Delay, COLUMNS, ROWS>
where
    B: ReadBus<Error = BusError> + AsyncReadBus,
{
    fn edit(&mut self, edit: &Edit) {
        edit.apply(self);
    }

    fn call(&mut self, call: Call) -> Outcome<Answer> {
        Ok(Answer::Flushed(match call {
            Call::Flush => self.flush()?,
            Call::FlushWithin(budget) => self.flush_within(budget)?,
            Call::Repair => self.repair()?,
            Call::PowerDown => return self.power_down().map(|()| Answer::PoweredDown),
            Call::Verify(check) => return Ok(Answer::Verified(self.verify(check)?)),
        }))
    }

    fn call_async(&mut self, call: Call) -> Pending<'_, Answer> {
        Box::pin(async move {
            Ok(Answer::Flushed(match call {
                Call::Flush => self.flush_async().await?,
                Call::FlushWithin(budget) => self.flush_within_async(budget).await?,
                Call::Repair => self.repair_async().await?,
                Call::PowerDown => {
                    return self.power_down_async().await.map(|()| Answer::PoweredDown);
                }
                Call::Verify(check) => {
                    return Ok(Answer::Verified(self.verify_async(check).await?));
                }
            }))
        })
    }

    fn set_light(&mut self, light: Light) {
        (**self).set_light(light);
    }

    fn request_repair(&mut self) {
        Self::request_repair(self);
    }

    fn smallest_budget(&self) -> Budget {
        Self::smallest_budget(self)
    }
}

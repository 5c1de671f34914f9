//! The files of `--png` and `--vcd`.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use lcd_sim::{Simulator, VcdRecording};

use crate::failure::Failure;
use crate::options::BenchOptions;

pub(crate) struct Recordings {
    png: Option<(PathBuf, File)>,
    vcd: Option<(PathBuf, VcdRecording<BufWriter<File>>)>,
}

impl Recordings {
    /// Creates the files at once, so that a bad path does not wait for the end of a long input.
    pub(crate) fn start(sim: &Simulator, options: &BenchOptions) -> Result<Self, Failure> {
        let png = options.png.as_deref().map(create).transpose()?;
        let vcd = options.vcd.as_deref().map(create).transpose()?;
        let vcd = vcd.map(|(path, file)| (path, sim.record_vcd(BufWriter::new(file))));
        Ok(Self { png, vcd })
    }

    pub(crate) fn finish(self, sim: &Simulator) -> Result<(), Failure> {
        if let Some((path, recording)) = self.vcd {
            let written = recording.finish();
            written.map_err(|error| Failure::writing(&path, &error))?;
        }
        if let Some((path, mut file)) = self.png {
            let written = file.write_all(&sim.glass().png());
            written.map_err(|error| Failure::writing(&path, &error))?;
        }
        Ok(())
    }
}

fn create(path: &Path) -> Result<(PathBuf, File), Failure> {
    let file = File::create(path).map_err(|error| Failure::writing(path, &error))?;
    Ok((path.into(), file))
}

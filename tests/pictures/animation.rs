//! Joins the simulator's pictures into an animated PNG that repeats for ever.

use std::error::Error;
use std::io::Cursor;
use std::ops::Range;

/// Frames of one size, over one palette whose first colour is transparent, as the simulator's is.
#[derive(Default)]
pub(crate) struct Animation {
    size: (u32, u32),
    palette: Vec<[u8; 3]>,
    frames: Vec<Frame>,
}

struct Frame {
    rows: Vec<Vec<u8>>,
    shown_ms: u16,
}

impl Animation {
    /// Adds an indexed PNG as the next frame.
    pub(crate) fn push(&mut self, png: &[u8], shown_ms: u16) -> Result<(), Box<dyn Error>> {
        let mut reader = png::Decoder::new(Cursor::new(png)).read_info()?;
        self.size = reader.info().size();

        // Each picture numbers its colours in the order in which they were painted.
        let colours = reader.info().palette.as_ref().ok_or("no palette")?;
        let indices = (colours.as_chunks().0.iter())
            .map(|&colour| u8::try_from(self.index_of(colour)))
            .collect::<Result<Vec<_>, _>>()?;

        let mut rows = Vec::new();
        while let Some(row) = reader.next_row()? {
            let pixels = row.data().iter().map(|&own| indices[usize::from(own)]);
            rows.push(pixels.collect());
        }
        self.frames.push(Frame { rows, shown_ms });
        Ok(())
    }

    /// A viewer that knows no animation shows the first frame.
    pub(crate) fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let (width, height) = self.size;
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width, height);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(self.palette.as_flattened());
        encoder.set_trns(vec![0]);
        encoder.set_filter(png::Filter::Up);
        encoder.set_animated(self.frames.len() as u32, 0)?;

        let mut writer = encoder.write_header()?;
        let mut previous = None;
        for frame in &self.frames {
            let band = previous.map_or(0..frame.rows.len(), |it| frame.rows_changed_since(it));
            // The encoder checks each of position and size against the other.
            writer.reset_frame_position()?;
            writer.set_frame_dimension(width, band.len() as u32)?;
            writer.set_frame_position(0, band.start as u32)?;
            writer.set_frame_delay(frame.shown_ms, 1_000)?;
            writer.write_image_data(&frame.rows[band].concat())?;
            previous = Some(frame);
        }
        writer.finish()?;
        Ok(file)
    }

    fn index_of(&mut self, colour: [u8; 3]) -> usize {
        let known = self.palette.iter().position(|&it| it == colour);
        known.unwrap_or_else(|| {
            self.palette.push(colour);
            self.palette.len() - 1
        })
    }
}

impl Frame {
    /// Never empty, since a frame may not be.
    fn rows_changed_since(&self, previous: &Self) -> Range<usize> {
        let mut changed = (0..self.rows.len()).filter(|&y| self.rows[y] != previous.rows[y]);
        let first = changed.next().unwrap_or(0);
        first..changed.next_back().unwrap_or(first) + 1
    }
}

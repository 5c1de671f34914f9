//! A 128x64 pixel display that can be photographed.

use std::convert::Infallible;

use lcd_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

const WIDTH: usize = 128;
const HEIGHT: usize = 64;
/// Pixels of the picture for each of the display. The last is the dark line between two.
const ZOOM: usize = 5;
/// Dark pixels of the display around its edge.
const BORDER: usize = 3;

pub(crate) struct Oled([[bool; WIDTH]; HEIGHT]);

impl OriginDimensions for Oled {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, HEIGHT as u32)
    }
}

impl DrawTarget for Oled {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, colour) in pixels {
            self.0[point.y as usize][point.x as usize] = colour.is_on();
        }
        Ok(())
    }
}

pub(super) fn photograph(show: impl FnOnce(&mut Oled) -> Result<(), Infallible>) -> Vec<u8> {
    let mut oled = Oled([[false; WIDTH]; HEIGHT]);
    let Ok(()) = show(&mut oled);

    let pixel = |at: usize| (at % ZOOM + 1 < ZOOM).then_some((at / ZOOM).checked_sub(BORDER)?);
    let is_lit = |x, y| oled.0.get(pixel(y)?)?.get(pixel(x)?).copied();
    let (width, height) = ((WIDTH + 2 * BORDER) * ZOOM, (HEIGHT + 2 * BORDER) * ZOOM);
    let indices: Vec<u8> = (0..width * height)
        .map(|index| (is_lit(index % width, index / width) == Some(true)).into())
        .collect();

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(&[0x08, 0x0A, 0x10, 0xB8, 0xEC, 0xFF]);
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&indices).unwrap();
    writer.finish().unwrap();
    file
}

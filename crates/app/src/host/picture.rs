//! Turning an exported SVG into PNG.

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, window};
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, ClipboardItem, HtmlCanvasElement, HtmlImageElement};

const SCALE: f64 = 3.0;
/// Phones refuse a larger canvas.
const MOST_PIXELS: f64 = 16_000_000.0;

/// A `Blob` of the picture on white.
pub(super) async fn png(svg: String) -> Result<JsValue, JsValue> {
    let url = ObjectUrl::from(Blob::new_with_options(svg.as_str(), Some("image/svg+xml")));
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.width()), f64::from(image.height()));
    let scale = SCALE.min((MOST_PIXELS / (width * height)).sqrt());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width * scale, height * scale);
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let blob = JsFuture::from(Promise::new(&mut |resolve, reject| {
        drop(canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error)))
    }))
    .await?;
    if blob.is_null() { Err(blob) } else { Ok(blob) }
}

/// Puts the picture on the clipboard, and tells whether the browser allowed it.
pub(super) fn copy_png(svg: String) -> impl Future<Output = bool> {
    let asked = ask_clipboard(svg);
    async move {
        match asked {
            Ok(written) => written.await.is_ok(),
            Err(_) => false,
        }
    }
}

/// Safari wants to be asked during the click, so it gets a promise.
fn ask_clipboard(svg: String) -> Result<JsFuture, JsValue> {
    let record = Object::new();
    let clipboard = window().navigator().clipboard();
    Reflect::set(&record, &"image/png".into(), &wasm_bindgen_futures::future_to_promise(png(svg)))?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&record)?;
    Ok(clipboard.write(&Array::of1(&item)).into())
}

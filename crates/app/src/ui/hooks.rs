use finita_diagram::{Point, Size};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The size of an element's content, kept up to date. It is zero until the element is on the page.
#[hook]
pub(super) fn use_size(node: &NodeRef) -> Size {
    use_measure(node, |element| Size::new(element.client_width().into(), element.client_height().into()))
}

/// Like [`use_size`], with any scroll bar, whose coming and going then changes nothing.
#[hook]
pub(super) fn use_outer_size(node: &NodeRef) -> Size {
    use_measure(node, |element| {
        let outline = element.get_bounding_client_rect();
        Size::new(outline.width(), outline.height()).floor()
    })
}

#[hook]
fn use_measure(node: &NodeRef, size_of: fn(&Element) -> Size) -> Size {
    let size = use_state_eq(|| Size::ZERO);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || setter.set(size_of(&measured));
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || {
            if let Some((observer, _callback)) = watch {
                observer.disconnect();
            }
        }
    });
    *size
}

/// Listens on an element with the right to prevent the default, which Yew's wheel and touch listeners lack.
#[hook]
pub(super) fn use_active_listener<F>(node: &NodeRef, name: &'static str, handle: F)
where
    F: Fn(&Event) + 'static,
{
    use_effect_with(node.clone(), move |node| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = node.get().map(|node| EventListener::new_with_options(&node, name, options, handle));
        move || drop(listener)
    });
}

/// Where a pointer is within an element.
pub(super) fn locate(node: &NodeRef, event: &MouseEvent) -> Point {
    let corner = node.cast::<Element>().map(|element| element.get_bounding_client_rect());
    let (left, top) = corner.map_or((0.0, 0.0), |rect| (rect.left(), rect.top()));
    Point::new(f64::from(event.client_x()) - left, f64::from(event.client_y()) - top)
}

/// How much a turn of the wheel, or a pinch on a trackpad, zooms.
pub(super) fn wheel_zoom(event: &WheelEvent) -> f64 {
    (-event.delta_y().clamp(-25.0, 25.0) * 0.01).exp()
}

/// Shows a value in a field, and gives the callback to report typing through.
///
/// Yew pauses a render for events, so a value may arrive after more has been typed. One that is only an echo of
/// earlier typing is therefore left out of the field.
#[hook]
pub(super) fn use_field_value(
    node: &NodeRef,
    value: &AttrValue,
    oninput: &Callback<String>,
) -> Callback<String> {
    let awaited = use_mut_ref(Vec::<String>::new);
    use_effect_with((node.clone(), value.clone()), {
        let awaited = awaited.clone();
        move |(node, value)| {
            let mut awaited = awaited.borrow_mut();
            if let Some(echoed) = awaited.iter().rposition(|typed| typed == value.as_str()) {
                awaited.drain(..=echoed);
            } else if let Some(field) = node.get() {
                awaited.clear();
                let _ = js_sys::Reflect::set(&field, &"value".into(), &value.as_str().into());
            }
        }
    });
    oninput.reform(move |text: String| {
        awaited.borrow_mut().push(text.clone());
        text
    })
}

/// How many of `count` items to show: `first` at once, and then `batch` more in each task, so that keys and clicks are heard in between.
#[hook]
pub(super) fn use_gradually(count: usize, first: usize, batch: usize) -> usize {
    let room = use_state(|| first);
    use_effect_with((*room, count), {
        let room = room.setter();
        move |&(shown, count)| {
            let timer = (shown < count).then(|| Timeout::new(0, move || room.set(shown + batch)));
            move || drop(timer)
        }
    });
    count.min(*room)
}

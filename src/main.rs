//! The one-pipe view and the JavaScript API. `public/shell/main.js` loads it and calls `start`.

#[cfg(target_arch = "wasm32")]
mod exports {
    use friction_loss::page;
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    pub fn start(root: web_sys::HtmlElement) {
        page::mount_one_pipe(root);
    }

    #[wasm_bindgen(js_name = answerPlan)]
    pub fn answer_plan(plan: &[u8], zone: Option<String>) -> js_sys::Array {
        page::answer_plan(plan, zone.as_deref())
    }

    #[wasm_bindgen(js_name = answerLink)]
    pub fn answer_link(query: &str) -> js_sys::Array {
        page::answer_link(query)
    }
}

/// Smaller than the default allocator.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {}

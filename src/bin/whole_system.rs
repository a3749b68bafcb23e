//! The whole-system view. It is a binary of its own so that it is downloaded only when opened.

#[cfg(target_arch = "wasm32")]
mod exports {
    #[wasm_bindgen::prelude::wasm_bindgen]
    pub fn start(root: web_sys::HtmlElement) {
        friction_loss::page::mount_whole_system(root);
    }
}

/// Smaller than the default allocator.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {}

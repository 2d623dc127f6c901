//! `--bench`: how long the driver takes over a frame, and over a new program.

use std::time::Instant;

use serde_json::{Value, json};

use crate::base::error::Result;
use crate::gpu::{Primitives, Profile};
use crate::render::device::Shader;
use crate::render::passes::{Job, OffscreenRenderer, Record};

const COMPILE_ROUNDS: u32 = 3;

/// The median time of `work`, in milliseconds.
pub(crate) fn median_ms(rounds: u32, mut work: impl FnMut() -> Result) -> Result<f64> {
    let mut times = Vec::new();
    for _ in 0..rounds.max(1) {
        let start = Instant::now();
        work()?;
        times.push(start.elapsed().as_secs_f64() * 1000.0);
    }
    times.sort_by(f64::total_cmp);
    Ok(times[times.len() / 2])
}

/// `record` is of a first frame, which has compiled the shaders and is not counted.
pub(super) fn run(
    offscreen: &mut OffscreenRenderer,
    job: Job,
    record: &Record,
    frames: u32,
) -> Result<Value> {
    let gl = offscreen.renderer.device.gl.clone();
    gl.finish();
    let frame_ms = median_ms(frames, || offscreen.draw(job.step, job.world).map(|_| gl.finish()))?;

    // The part of a reload that is the driver's: it compiles much of a program only when it draws.
    let pair = record.shader.as_ref().and_then(|shader| shader.pair.as_ref());
    let compile_ms = pair.filter(|_| gl.profile() == Profile::Core).map(|pair| {
        let (scene, target) = (&job.world.scene, &offscreen.target);
        median_ms(COMPILE_ROUNDS.min(frames), || {
            let shader = Shader::link(&gl, pair.clone(), &scene.bind)?;
            target.bind();
            gl.clear(scene.background);
            let pass = job.camera_pass(target.size, &record.values);
            offscreen.renderer.device.draw(&shader, &pass, &scene.objects, Primitives::ALL)?;
            target.resolve();
            gl.finish();
            Ok(())
        })
    });
    Ok(json!({
        "frame_ms": frame_ms,
        "compile_and_draw_ms": compile_ms.transpose()?,
        "frames": frames,
        "size": offscreen.target.size.to_string(),
        "samples": offscreen.target.samples,
        "renderer": gl.renderer_name(),
    }))
}

//! The scene of a window: loaded on another thread, edited live, and kept when a reload fails.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use crate::base::error::{Diagnostic, Result};
use crate::base::files::{Changes, Files};
use crate::base::message;
use crate::base::platform;
use crate::scene::assets::{Assets, World};
use crate::scene::{Scene, SceneOverrides, SceneSource};

/// A load that ends within this time is waited for, so that no "loading" notice flickers.
const BRIEF: Duration = Duration::from_millis(60);

type Waker = Arc<dyn Fn() + Send + Sync>;

struct Loaded {
    overrides: SceneOverrides,
    world: Result<World>,
    assets: Assets,
    warnings: Vec<Diagnostic>,
}

/// The last scene that loaded.
struct Current {
    overrides: SceneOverrides,
    as_loaded: Scene,
    /// With the student's edits.
    live: World,
}

pub(crate) struct SceneLoader {
    pub messages: Vec<Diagnostic>,
    /// Counts the loads, any of which may have changed a mesh or texture.
    pub loads: u64,
    overrides: SceneOverrides,
    default: SceneSource,
    files: Files,
    assets: Assets,
    current: Option<Current>,
    loading: Option<Receiver<Loaded>>,
    /// The files that changed during the running load, if another is needed after it.
    queued: Option<Changes>,
    on_load: Waker,
}

impl SceneLoader {
    /// Starts loading. `on_load` is called, on another thread, when [`Self::receive`] has work.
    pub fn new(
        overrides: SceneOverrides,
        default: SceneSource,
        files: Files,
        on_load: Waker,
    ) -> Self {
        let mut scene_loader = Self {
            messages: Vec::new(),
            loads: 0,
            overrides,
            default,
            files,
            assets: Assets::default(),
            current: None,
            loading: None,
            queued: Some(Changes::new()),
            on_load,
        };
        scene_loader.start_queued();
        scene_loader
    }

    pub fn world(&self) -> Option<&World> {
        self.current.as_ref().map(|current| &current.live)
    }

    /// The world, unless another is being loaded.
    pub fn finished_world(&self) -> Option<&World> {
        self.world().filter(|_| !self.is_loading())
    }

    pub fn scene_mut(&mut self) -> Option<&mut Scene> {
        self.current.as_mut().map(|current| &mut current.live.scene)
    }

    pub fn overrides(&self) -> &SceneOverrides {
        &self.overrides
    }

    pub fn is_loading(&self) -> bool {
        self.loading.is_some()
    }

    /// Steps that share a scene keep its edits.
    pub fn set_default(&mut self, default: &SceneSource) {
        if self.default != *default {
            self.default = default.clone();
            self.files_changed(Changes::new());
        }
    }

    pub fn change_overrides(&mut self, change: impl FnOnce(&mut SceneOverrides)) {
        change(&mut self.overrides);
        self.files_changed(Changes::new());
    }

    /// Goes back to the last overrides that loaded, so that one bad file does not block the next.
    pub fn drop_failed_changes(&mut self) {
        if let Some(current) = &self.current
            && current.overrides != self.overrides
            && !self.is_loading()
        {
            self.overrides = current.overrides.clone();
            self.files_changed(Changes::new());
        }
    }

    pub fn reset(&mut self) {
        if let Some(current) = &mut self.current {
            current.live.scene = current.as_loaded.clone();
        }
        self.drop_failed_changes();
    }

    pub fn files_changed(&mut self, changes: Changes) {
        self.queued.get_or_insert_default().extend(changes);
        if self.start_queued() {
            self.wait(BRIEF);
        }
    }

    /// Takes in a load that has ended, and says whether there was one.
    pub fn receive(&mut self) -> bool {
        self.wait(Duration::ZERO)
    }

    pub fn wait(&mut self, timeout: Duration) -> bool {
        // In a browser a load is over at once, and waiting would panic.
        let outcome = |receiver: &Receiver<Loaded>| {
            receiver.try_recv().or_else(|_| receiver.recv_timeout(timeout))
        };
        match self.loading.as_ref().map(outcome) {
            None | Some(Err(RecvTimeoutError::Timeout)) => return false,
            Some(Ok(loaded)) => self.accept(loaded),
            Some(Err(RecvTimeoutError::Disconnected)) => {
                self.messages = vec![Diagnostic::error(message::SceneLoadFailed)]
            }
        }
        self.loading = None;
        self.start_queued();
        true
    }

    /// Starts the load that is waiting, unless one is running. Says whether it did.
    fn start_queued(&mut self) -> bool {
        let Some(changes) = self.queued.take_if(|_| self.loading.is_none()) else { return false };
        self.assets.forget(&changes);
        let (overrides, default, files) =
            (self.overrides.clone(), self.default.clone(), self.files.clone());
        let (mut assets, on_load) = (self.assets.clone(), self.on_load.clone());
        let (sender, receiver) = channel();
        self.loading = Some(receiver);
        platform::spawn(move || {
            let mut warnings = Vec::new();
            let world = overrides.load(&default, &files, &mut assets, &mut warnings);
            if sender.send(Loaded { overrides, world, assets, warnings }).is_ok() {
                on_load();
            }
        });
        true
    }

    /// Makes the loaded scene the current one, and keeps the student's edits where they still apply.
    fn accept(&mut self, loaded: Loaded) {
        (self.assets, self.messages) = (loaded.assets, loaded.warnings);
        let mut live = match loaded.world {
            Ok(world) => world,
            Err(error) => return self.messages.extend(error.0),
        };
        let as_loaded = live.scene.clone();
        match self.current.take() {
            Some(old) if old.as_loaded == as_loaded => live.scene = old.live.scene,
            Some(old) => {
                // An edit to a light in the file should not throw the student's viewpoint away.
                if old.as_loaded.camera == as_loaded.camera {
                    live.scene.camera = old.live.scene.camera;
                }
                live.scene.tuned = old.live.scene.tuned;
            }
            None => {}
        }
        self.current = Some(Current { overrides: loaded.overrides, as_loaded, live });
        self.loads += 1;
    }
}

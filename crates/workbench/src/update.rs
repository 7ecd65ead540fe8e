//! The way of every message: it is acted on; then the library, the lesson and the browser catch up.

use crate::actions::Petition;
use crate::state::Tick;
use crate::{
    Effect, Environment, Gradebook, Happening, HistoryEntry, Message, Notebooks, PageMessage, Place, Player,
    Playing, Thread, Workbench,
};

/// How long Tidy takes, and one of its frames, in milliseconds.
const ANIMATION: f64 = 450.0;
const ANIMATION_FRAME: u32 = 12;

impl Workbench {
    /// A workbench that has opened what the address names. `now` is in milliseconds since 1970.
    pub fn start(environment: Environment, now: f64) -> (Self, Vec<Effect>) {
        let place = environment.place.clone();
        let mut bench = Self::blank(environment, now);
        let effects = bench.update(Happening::Visited(place).into(), now);
        (bench, effects)
    }

    pub fn update(&mut self, message: Message, now: f64) -> Vec<Effect> {
        self.now = now;
        self.follow_held_text_before(&message);
        let was_on_canvas = self.is_on_canvas();
        match message {
            Message::Open(_) | Message::Play(Playing::Act(_)) | Message::Page(PageMessage::Show(_)) => {
                self.perhaps_leaving_canvas(|bench| bench.act_on(message));
            }
            _ => self.act_on(message),
        }
        // The views that a block is tried in are no entries of the history, so Back leads to the notebook.
        if was_on_canvas && self.is_on_canvas() {
            self.history_entry = HistoryEntry::Same;
        }
        self.work.editor.lang = self.lang;
        self.save();
        self.follow_other_tab();
        self.refresh_reader();
        self.refresh_player();
        self.refresh_desk();
        self.refresh_gradebook();
        self.follow_canvas();
        self.remember_view();
        self.present();

        self.sync_address();
        self.sync_timer();
        self.sync_worker();
        self.sync_storage();
        self.sync_petition();
        std::mem::take(&mut self.effects)
    }

    fn act_on(&mut self, message: Message) {
        match message {
            Message::Page(message) => self.on_page(message),
            Message::Open(message) => self.on_opening(message),
            Message::Edit(message) if self.desk().is_some_and(|desk| desk.work().is_some()) => {
                self.on_editing(message)
            }
            // The open work is out of sight behind a notebook.
            Message::Edit(_) | Message::Practise(_) | Message::Mark(_) if self.reader().is_some() => {}
            Message::Edit(message) => self.on_editing(message),
            Message::Play(message) => self.on_playing(message),
            Message::View(message) => self.on_viewing(message),
            Message::Practise(message) => self.on_practising(message),
            Message::Keep(message) => self.on_keeping(message),
            Message::Mark(message) => self.on_marking(message),
            Message::Read(message) => self.on_notebook(message),
            Message::Write(message) => self.on_writing(message),
            Message::Answer(message) => self.on_answering(message),
            Message::Grade(message) => self.on_grading(message),
            Message::InBlock(block, message) => self.act_in_block(block, *message),
            Message::Happen(happening) => self.on_happening(happening),
        }
    }

    /// A pointer that merely leaves a block, or a table that scrolls, does not move the place there.
    fn act_in_block(&mut self, block: usize, message: Message) {
        let Some(reader) = self.reader() else { return };
        let is_idle = matches!(message, Message::Play(Playing::LookAt(None) | Playing::Scrolled { .. }));
        if reader.at() == block || !is_idle {
            self.on_notebook(Notebooks::Pass(block));
            // The message may lead away, and Back must then return to this block.
            if matches!(message, Message::Read(_) | Message::Play(Playing::Act(_))) {
                self.sync_address();
            }
            self.act_on(message);
        }
    }

    fn on_happening(&mut self, happening: Happening) {
        match happening {
            Happening::Visited(place) => self.arrive_at(place),
            Happening::Worker(job, reply) if self.is_errands_job(job) => self.take_errands_reply(reply),
            Happening::StorageChanged(snapshot) => self.take_snapshot(snapshot),
            Happening::Stored(receipts) => self.take_receipts(receipts),
            Happening::Lasting(lasting) => self.petition = Petition::Answered(lasting),
            Happening::Timer => match self.outside.timer.take() {
                Some(Tick::Animate) => {
                    let fraction = (self.now - self.animated_since) / ANIMATION;
                    self.edited().editor.animate(fraction);
                }
                Some(Tick::Mark) => self.mark_slice(),
                Some(Tick::Seek | Tick::Play { .. }) => self.play(Player::tick),
                Some(Tick::Ready(block)) => self.make_ready(block),
                None => {}
            },
            Happening::Worker(job, reply) if self.outside.worker == Some(job) => {
                if self.gradebook().is_some_and(Gradebook::is_in_worker) {
                    self.take_grader_reply(reply)
                } else {
                    self.take_reply(reply)
                }
            }
            // It comes from a worker that has been ended.
            Happening::Worker(..) => {}
            Happening::Delivered { is_done, remark } => self.report_delivery(is_done, remark),
            Happening::Fetched { path, text } => self.take_fetched(&path, text),
            Happening::FullscreenEnded => self.presenting = None,
            Happening::ReducedMotion(is_on) => self.reduces_motion = is_on,
            Happening::UpdateReady => self.has_update = true,
            Happening::Leaving => {
                self.edited().editor.settle();
                self.library.try_again();
            }
        }
    }

    pub(crate) fn arrive_at(&mut self, place: Place) {
        self.forget_opening();
        self.visit(&place);
        self.outside.place = place;
        self.history_entry = HistoryEntry::Same;
    }

    fn present(&mut self) {
        if let Some((brief, player)) = self.brief().zip(self.player.as_mut()) {
            // Steps that nobody sees would be missed, and a QR code or an export is of the step on screen.
            if self.dialog.is_some() || self.presenting.is_some_and(|presenting| presenting.is_blank) {
                player.stop_playing();
            }
            if !self.presenting.is_some_and(|presenting| presenting.asks) {
                player.stop_posing();
            }
            player.present(brief);
        }
    }

    fn sync_storage(&mut self) {
        self.effects.extend(self.library.take_preferences().into_iter().map(Effect::Remember));
        let writes = self.library.take_writes();
        if !writes.is_empty() {
            self.effects.push(Effect::Store(writes));
        }
    }

    pub(crate) fn sync_address(&mut self) {
        let entry = std::mem::replace(&mut self.history_entry, HistoryEntry::Same);
        if self.is_arriving() {
            return;
        }
        let place = self.place();
        if place != self.outside.place {
            self.outside.place = place.clone();
            self.effects.push(Effect::Address(place, entry));
        }
    }

    fn next_tick(&self) -> Option<Tick> {
        if self.work().editor.is_animating() {
            return Some(Tick::Animate);
        } else if self.is_marking_here() {
            return Some(Tick::Mark);
        }
        self.player_tick().or_else(|| self.unready_block().map(Tick::Ready))
    }

    fn player_tick(&self) -> Option<Tick> {
        let player = self.player()?;
        if player.is_seeking_here() {
            return Some(Tick::Seek);
        }
        (player.is_playing() && player.goal().is_none())
            .then(|| Tick::Play { step: player.step(), speed: self.speed })
    }

    fn sync_timer(&mut self) {
        let tick = self.next_tick();
        if std::mem::replace(&mut self.outside.timer, tick) != tick {
            self.effects.push(match tick {
                Some(Tick::Animate | Tick::Ready(_)) => Effect::SetTimer(ANIMATION_FRAME),
                Some(Tick::Seek | Tick::Mark) => Effect::SetTimer(1),
                Some(Tick::Play { speed, .. }) => Effect::SetTimer(speed.milliseconds()),
                None => Effect::ClearTimer,
            });
        }
    }

    /// A worker runs for exactly as long as the player has its lesson there, or the gradebook its marking.
    fn sync_worker(&mut self) {
        if self.sync_grader() {
            return;
        }
        let Some(remote) = self.player.as_mut().and_then(Player::remote) else {
            self.effects.extend(self.outside.worker.take().map(|_| Effect::StopWorker(Thread::Lesson)));
            return;
        };
        let starts = remote.take_start();
        let requests = remote.take_requests();
        if starts {
            self.start_worker();
        }
        self.effects.extend(requests.into_iter().map(|request| Effect::Post(Thread::Lesson, request)));
    }

    pub(crate) fn start_worker(&mut self) {
        let job = self.outside.latest_job.next();
        self.outside.latest_job = job;
        self.outside.worker = Some(job);
        self.effects.push(Effect::StartWorker(Thread::Lesson, job));
    }
}

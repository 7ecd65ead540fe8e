//! Going from view to view, stepping, practising, and doing what a lesson offers.

use super::walking::Entrance;
use crate::player::{Destination, Direction, News};
use crate::seek::Goal;
use crate::{HistoryEntry, Player, Playing, Practice, Practising, Reader, Reply, Screen, Work, Workbench};
use finita_document::{Link, examples, fa};
use finita_lesson::{Action, Change, Input, Page, Question, Target, View};

/// Seeds of practice automata are below this, and a word that suits them all is run on them.
const SEEDS: u32 = 100_000;
const PRACTICE_WORD: &str = "abba";

impl Workbench {
    pub(crate) fn on_playing(&mut self, message: Playing) {
        if self.room.is_small() && !matches!(message, Playing::LookAt(_) | Playing::Scrolled { .. }) {
            self.is_first_visit = false;
        }
        match message {
            Playing::Next => self.play(|player| player.go(Direction::On)),
            Playing::Back => self.play(|player| player.go(Direction::Back)),
            Playing::Forward => self.present_step(Direction::On),
            Playing::Backward => self.present_step(Direction::Back),
            Playing::GoTo(step) => self.play(|player| player.go_to(Goal::Step(step))),
            Playing::End => self.play(|player| player.go_to(Goal::End)),
            Playing::PlayOrPause => self.play(Player::play_or_pause),
            Playing::SetSpeed(speed) => self.speed = speed,
            Playing::LookAt(target) => self.play(|player| player.look_at(target)),
            Playing::Choose(Target::Answer { figure, state }) if self.desk().is_some() => {
                self.desk_mut().into_iter().for_each(|desk| desk.click(figure, state));
            }
            Playing::Choose(target) => self.ask_player(|player| player.choose(target)),
            Playing::Set(change) => self.set(&change),
            Playing::Act(action) => self.act(action),
            Playing::Scrolled { pane, row } => self.play(|player| player.view_row(pane, row)),
            Playing::Cancel => self.play(Player::cancel),
            Playing::StartAgain => self.player = None,
        }
    }

    pub(crate) fn on_practising(&mut self, message: Practising) {
        match message {
            Practising::Begin => self.begin_practice(),
            Practising::Type(typed) => {
                self.play(|player| player.practise(|practice| practice.type_answer(typed)))
            }
            Practising::Check => self.play(|player| {
                let typed = player.practice().map(Practice::typed).unwrap_or_default().to_owned();
                player.answer(&typed);
            }),
            Practising::Say(yes) => {
                self.play(|player| player.answer(if yes { Question::YES } else { Question::NO }))
            }
            Practising::SayNoWord => self.play(|player| player.answer(Question::NO_WORD)),
            Practising::Hint => self.play(|player| player.practise(Practice::take_hint)),
            Practising::Stop => self.stop_practice(),
            Practising::SetLevel(level) => {
                self.level = level.clamp(*examples::LEVELS.start(), *examples::LEVELS.end())
            }
            Practising::Another => self.practise_another(),
        }
    }

    /// Keeps the player on the view that is shown, and on the committed document. It waits for a gesture to end.
    pub(crate) fn refresh_player(&mut self) {
        // The gradebook may need the worker.
        let is_live = |reader: &&Reader| {
            !matches!(reader.mode, crate::Mode::Grading)
                && reader.block().is_some_and(|block| block.live().is_some())
        };
        if let Some(reader) = self.reader().filter(is_live) {
            return self.enter_block(reader.at(), Entrance::AsItIs);
        }
        let Screen::Lesson(view) = self.screen else { return };
        match &self.player {
            Some(player) if player.view() == view && player.page() == Page::of(&self.settings) => {
                let subject = self.subject();
                if !player.is_about(&subject) && !self.work.editor.is_busy() {
                    self.play(|player| player.follow_subject(subject));
                }
            }
            _ => self.open_player(Goal::Step(0)),
        }
    }

    /// Opens the lesson of the view that is shown.
    pub(crate) fn open_player(&mut self, goal: Goal) {
        self.work.editor.settle();
        self.player = self.screen.view().map(|view| Player::new(view, self.subject(), goal));
    }

    /// Someone who has finished a construction and turns to one that follows from it means its result.
    pub(crate) fn show(&mut self, screen: Screen) {
        if screen == Screen::Notebook {
            return;
        }
        if self.reader().is_some() {
            self.leave_work();
        }
        let leads_there = |player: &Player| screen.view().is_some_and(|view| player.view().leads_to(view));
        // A construction with nothing to do ends where it begins, and has made nothing new.
        let has_finished = |player: &Player| {
            player.page() == Page::Steps
                && player.is_bound_for_end()
                && (player.has_more() || player.last_step() > 0)
        };
        if self.player().is_some_and(|player| has_finished(player) && leads_there(player)) {
            return self.ask_for_result(Destination::Screen(screen));
        }
        self.turn_to(screen);
    }

    fn ask_for_result(&mut self, destination: Destination) {
        self.ask_player(|player| player.ask_for_result(destination));
    }

    pub(super) fn turn_to(&mut self, screen: Screen) {
        self.stop_editing_input();
        self.play(Player::pause);
        self.play(Player::forget_result);
        if screen != self.screen {
            self.stop_practice();
            self.screen = screen;
            self.settings.remove(Page::SETTING);
            self.wishes = self.wishes.lasting();
            self.history_entry = HistoryEntry::New;
        }
        self.drop_passing_notice();
    }

    /// Changes a setting of the lesson.
    fn set(&mut self, Change { setting, value }: &Change) {
        let Some(player) = self.player() else { return };
        let Some(control) = player.controls().iter().find(|control| control.setting == setting) else {
            return;
        };
        let keeps_place = control.input.keeps_place();
        let is_expression = matches!(control.input, Input::Expression(_));
        if control.input == Input::Page && self.reader().is_none() {
            self.stop_practice();
            self.wishes = self.wishes.lasting();
            self.history_entry = HistoryEntry::New;
        }
        // An empty value restores the default, except in a field that is about to be typed into afresh.
        if value.is_empty() && !is_expression {
            self.settings.remove(setting);
        } else {
            self.settings.set(setting, value);
        }
        self.work.editor.settle();
        let subject = self.subject();
        self.play(|player| player.follow_settings(subject, keeps_place));
    }

    /// Takes the settings of the view that is shown from a link.
    pub(crate) fn follow_settings(&mut self, link: &Link) {
        let mut subject = self.subject();
        if let Screen::Lesson(view) = self.screen {
            view.follow(link, &mut subject);
        }
        self.settings = subject.settings;
        self.translate_settings();
    }

    /// Where settings name an example's states, gives them the names that they have in this language.
    pub(crate) fn translate_settings(&mut self) {
        let Some(example) = self.work.example() else { return };
        let subject = self.subject();
        let controls = View::all()
            .flat_map(|view| view.controls(&subject))
            .filter(|control| control.input.names_states());
        for control in controls {
            let list = subject.settings.get(control.setting).unwrap_or_default().trim_matches(['{', '}']);
            let names = fa::read_names(list).unwrap_or_default();
            let own: Option<Vec<&str>> =
                names.iter().map(|name| self.lang.example_state(example, name)).collect();
            if let Some(own) = own.filter(|own| *own != names) {
                self.settings.set(control.setting, &fa::write_names(own));
            }
        }
    }

    fn act(&mut self, action: Action) {
        if !matches!(action, Action::Set(_) | Action::Advance(_) | Action::Copy(_)) {
            self.take_answer_out();
            self.explore();
        }
        match action {
            Action::Set(change) => self.set(&change),
            Action::Advance(change) => {
                self.set(&change);
                self.play(|player| player.go(Direction::On));
            }
            Action::Show { view, change } => {
                let Some(screen) = Screen::named(&view) else { return };
                self.turn_to(screen);
                self.settings.set(&change.setting, &change.value);
                self.player = None;
            }
            Action::OpenResult => self.ask_for_result(Destination::Screen(Screen::Drawing)),
            Action::Continue { view } => {
                Screen::named(&view)
                    .into_iter()
                    .for_each(|screen| self.ask_for_result(Destination::Screen(screen)));
            }
            Action::Answer => self.ask_for_result(Destination::Answer),
            Action::OpenExample { example, view } => {
                self.open_named("example", &example);
                self.screen = Screen::named(&view).unwrap_or(self.screen);
            }
            Action::Copy(text) => self.copy(text),
        }
    }

    /// Asks the lesson on screen something, and acts on the answer if that comes at once.
    fn ask_player(&mut self, question: impl FnOnce(&mut Player) -> Option<News>) {
        if let Some(news) = self.play(question) {
            self.take_news(news);
        }
    }

    /// A worker goes on while its lesson is off the screen, but it then has no say in what is shown.
    pub(crate) fn take_reply(&mut self, reply: Reply) {
        let news = self.player.as_mut().and_then(|player| player.receive(reply));
        if let Some(news) = news.filter(|_| self.player().is_some()) {
            self.take_news(news);
        }
    }

    fn take_news(&mut self, news: News) {
        match news {
            News::Action(action) => self.act(action),
            News::Result(Ok(Some(result)), destination) => self.take_result(*result, destination),
            News::Result(Ok(None), Destination::Answer | Destination::Screen(Screen::Drawing)) => {}
            News::Result(Ok(None), Destination::Screen(screen)) => self.turn_to(screen),
            News::Result(Err(reason), _) => self.fail(reason),
        }
    }

    fn begin_practice(&mut self) {
        let Some(view) = self.screen.view().filter(|view| view.has_practice()) else { return };
        self.stop_editing_input();
        self.wishes = self.wishes.lasting();
        self.refresh_player();
        if Page::of(&self.settings) != Page::Steps {
            self.set(&Page::Steps.change());
        }
        let change = view.change_for_practice(&self.settings);
        let own_pace = change.as_ref().and_then(|change| self.present_pace(&change.setting));
        if let Some(change) = change {
            self.set(&change);
        }
        self.play(|player| player.begin_practice(own_pace));
    }

    /// A setting's value, if it is a pace. Another setting could not be put back without losing the place.
    fn present_pace(&self, setting: &str) -> Option<Change> {
        let control = self.player()?.controls().iter().find(|control| control.setting == setting)?;
        let value = self.settings.get(setting).unwrap_or_default();
        matches!(control.input, Input::Pace(_)).then(|| Change::new(setting, value))
    }

    fn stop_practice(&mut self) {
        if let Some(own_pace) = self.play(Player::stop_practice) {
            self.set(&own_pace);
        }
    }

    fn practise_another(&mut self) {
        let mut link = Link::default();
        link.set("seed", &self.random_below(SEEDS).to_string());
        link.set("level", &self.level.to_string());
        let work = Work::named(self.new_id(), &link, self.lang);
        self.switch_to(work);
        self.settings.set("word", PRACTICE_WORD);
        self.begin_practice();
    }
}

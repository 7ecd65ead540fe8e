//! What the steps after the last removal say: the answer, and the laws that shorten it.

use super::plan::Step;
use super::telling::Teller;
use crate::frame::Explanation;
use finita_core::{Law, Rewrite, Route};
use finita_diagram::Tone;
use finita_text::{Lang, Rich, math};

/// How many characters are shown of the answer, and of each side where a law is used.
const IN_ANSWER: usize = 80;
const IN_SIDE: usize = 44;
/// An order of more states than this is not spelled out.
const MOST_ORDERED: usize = 10;

/// A law as a formula, where one says it, and in words.
fn statement(law: Law, lang: Lang) -> (Option<&'static str>, &'static str) {
    match law {
        Law::Neutral => (Some("Rε = R, R ∪ ∅ = R, ∅* = ε"), lang.law_neutral()),
        Law::Absorption => (Some("L(R) ⊆ L(S) ⇒ R ∪ S = S"), lang.law_absorption()),
        Law::Unrolled => (Some("ε ∪ RR* = R*, ε ∪ R(SR)*S = (RS)*"), lang.law_unrolled()),
        Law::InnerStar => (Some("(R* ∪ S)* = (R*S*)* = (R ∪ S)*"), lang.law_inner_star()),
        Law::Neighbour => (Some("ε ∈ L(R) ⊆ L(S*) ⇒ RS* = S*R = S*"), lang.law_neighbour()),
        Law::Denesting => (Some("R*(SR*)* = (R*S)*R* = (R ∪ S)*"), lang.law_denesting()),
        Law::Factoring => (Some("RS ∪ RT = R(S ∪ T), SR ∪ TR = (S ∪ T)R"), lang.law_factoring()),
        Law::OneOrMore => (Some("RR* = R*R = R⁺, R(SR)*S = (RS)⁺"), lang.law_one_or_more()),
        _ => (None, lang.law_redundancy()),
    }
}

impl Teller<'_> {
    pub(super) fn tell_answer(&self, step: Step) -> Explanation {
        let pen = self.pen;
        let lang = self.pen.lang();
        let answer =
            self.plan.answer_at(step).map(|regex| pen.expression(regex, IN_ANSWER).toned(Tone::Found));
        let answer = answer.map(|answer| math!("{} = {}", pen.variable("R"), answer));
        match (step, &self.plan.shorter) {
            (Step::Simplify(index), _) => self.tell_law(&self.plan.rewrites[index]),
            (Step::Shorter, Some(shorter)) => Explanation::new(answer, self.route(&shorter.route)),
            _ if step == self.plan.last() => Explanation::new(answer, lang.eliminate_done()),
            _ => Explanation::new(answer, lang.eliminate_done()).and(lang.eliminate_shorten()),
        }
    }

    fn tell_law(&self, Rewrite { law, before, after, .. }: &Rewrite) -> Explanation {
        let (formula, words) = statement(*law, self.pen.lang());
        let [before, after] = [(before, Tone::Current), (after, Tone::Found)]
            .map(|(side, tone)| self.pen.expression(side, IN_SIDE).toned(tone));
        let law = formula.map(|formula| self.pen.signed_expression(formula));
        Explanation::new([math!("{} = {}", before, after)].into_iter().chain(law), words)
    }

    fn route(&self, route: &Route) -> Rich {
        let lang = self.pen.lang();
        match route {
            Route::Order(order) if order.len() <= MOST_ORDERED => {
                lang.shorter_by_order(Rich::join(order.iter().map(|&state| self.name(state)), &", ".into()))
            }
            Route::MinimalDfa => lang.shorter_by_minimal().into(),
            Route::Reversal => lang.shorter_by_reversal().into(),
            _ => lang.shorter_by_other_order().into(),
        }
    }
}

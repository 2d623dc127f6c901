//! Constructors, and the choice among a function's overloads.

use super::conversion::{IMPLICIT, cost};
use super::{Checker, replace};
use crate::glsl::Stage;
use crate::glsl::front::Fault;
use crate::glsl::front::built_in::{self, Overload};
use crate::glsl::front::symbols::{Access, Binding, Edit};
use crate::glsl::front::syntax::{ArraySize, ExprId};
use crate::glsl::front::tokens::Profile;
use crate::glsl::front::types::Type;

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        id: ExprId,
        token: usize,
        array: Option<&ArraySize>,
        arguments: &[ExprId],
    ) -> Type {
        let binding = self.resolve(self.text(token));
        let name = if binding.is_some() { self.text(token) } else { self.glsl_word(token) };
        let constructed = match binding {
            Some(Binding::Struct(id)) => {
                self.symbols.bindings[token] = binding;
                Some(Type::Struct(id))
            }
            _ => Type::named(name).filter(|_| !self.overloads.contains_key(name)),
        };
        match (constructed, array) {
            (Some(element), Some(size)) => {
                self.needs_version(120, token, "an array constructor");
                let length = size.length.and_then(|length| self.array_length(length));
                if length.is_some_and(|length| length != arguments.len()) {
                    return self.error(
                        token,
                        format!("{} values do not fill this array", arguments.len()),
                    );
                }
                arguments.iter().for_each(|&argument| self.convert(argument, &element));
                Type::Array(Box::new(element), Some(arguments.len()))
            }
            (Some(ty), None) => {
                self.construct(token, &ty, arguments);
                ty
            }
            (None, Some(_)) => self.report(|checker| checker.unknown_type(token)),
            (None, None)
                if name == "saturate"
                    && arguments.len() == 1
                    && !self.overloads.contains_key(name) =>
            {
                let bounds = Edit::Wrap(
                    self.tree[arguments[0]].tokens.clone(),
                    String::new(),
                    ", 0.0, 1.0".into(),
                );
                let mend = format!("read as `clamp({}, 0.0, 1.0)`", self.quote(arguments[0]));
                self.repair(
                    token,
                    "`saturate` is Cg, not GLSL",
                    mend,
                    vec![replace(token, "clamp"), bounds],
                );
                self.type_of(arguments[0])
            }
            (None, None) => {
                // GLSL 1.10 kept variables and functions apart; later, one hides the other.
                if let Some(Binding::Variable(hiding)) = binding {
                    self.symbols.variables[hiding.0].must_be_renamed = true;
                }
                self.call_function(id, token, name, arguments)
            }
        }
    }

    fn construct(&mut self, token: usize, ty: &Type, arguments: &[ExprId]) {
        let name = self.text(token);
        if let Type::Struct(id) = ty {
            let count = self.symbols.structs[id.0].fields.len();
            if count != arguments.len() {
                self.error(
                    token,
                    format!("`{name}` has {count} field(s), but is given {}", arguments.len()),
                );
                return;
            }
            for (index, &argument) in arguments.iter().enumerate() {
                self.convert(argument, &self.symbols.structs[id.0].fields[index].ty.clone());
            }
            return;
        }
        let types: Vec<Type> = arguments.iter().map(|&argument| self.type_of(argument)).collect();
        if types.contains(&Type::Unknown) {
            return;
        }
        let counts: Option<Vec<usize>> = types.iter().map(|ty| Some(ty.components()?.1)).collect();
        let (Some((_, needed)), Some(counts)) = (ty.components(), counts) else {
            self.error(
                token,
                format!("`{name}` cannot be made from ({})", self.type_list(types.iter())),
            );
            return;
        };
        let (given, last) = (counts.iter().sum::<usize>(), counts.last().copied().unwrap_or(0));
        match (ty, &types[..]) {
            (Type::Matrix { .. }, [Type::Matrix { .. }])
                if self.tokens.version.profile == Profile::Es => {}
            (Type::Matrix { .. }, [Type::Matrix { .. }]) => {
                self.needs_version(120, token, "a matrix made from a matrix")
            }
            _ if given == 1 || (given >= needed && given - last < needed) => {}
            _ => drop(self.error(
                token,
                format!("`{name}` takes {needed} component(s), but is given {given}"),
            )),
        }
    }

    fn call_function(
        &mut self,
        id: ExprId,
        token: usize,
        name: &str,
        arguments: &[ExprId],
    ) -> Type {
        let candidates = self.candidates(name);
        let has_choice = candidates.clone().nth(1).is_some();
        // Among equally good overloads the first wins, so the user's function hides a built-in.
        let fitting =
            candidates.filter_map(|candidate| Some((self.fit(candidate, arguments)?, candidate)));
        let best = fitting
            .clone()
            .find(|&(cost, _)| cost == 0)
            .or_else(|| fitting.min_by_key(|&(cost, _)| cost));

        let Some((_, chosen)) = best else {
            return self.report(|checker| checker.no_overload(token, name, arguments));
        };
        self.symbols.bindings[token] = Some(chosen);
        let (returns, parameters) = self.signature(chosen);
        let (returns, parameters) = (returns.clone(), parameters.to_vec());
        for (&argument, (ty, access)) in arguments.iter().zip(&parameters) {
            match access {
                Access::Read => self.convert(argument, ty),
                _ => self.write(argument, *access, id),
            }
        }
        if let Binding::BuiltInFunction(overload) = chosen {
            self.check_availability(token, overload);
        }
        let is_ambiguous =
            has_choice && arguments.iter().any(|&argument| self.type_of(argument) == Type::Unknown);
        if is_ambiguous { Type::Unknown } else { returns }
    }

    fn candidates(&self, name: &str) -> impl Iterator<Item = Binding> + Clone {
        let own = self.overloads.get(name).into_iter().flatten().map(|&id| Binding::Function(id));
        own.chain(built_in::overloads(name).iter().map(Binding::BuiltInFunction))
    }

    fn signature(&self, function: Binding) -> (&Type, &[(Type, Access)]) {
        match function {
            Binding::Function(id) => (&self.symbols[id].returns, &self.symbols[id].parameters),
            Binding::BuiltInFunction(overload) => (&overload.returns, &overload.parameters),
            _ => (&Type::Unknown, &[]),
        }
    }

    /// How much converting the arguments need; `None` if they cannot fit.
    fn fit(&self, function: Binding, arguments: &[ExprId]) -> Option<u64> {
        let (_, parameters) = self.signature(function);
        if parameters.len() != arguments.len() {
            return None;
        }
        let costs = arguments.iter().zip(parameters).map(|(&argument, (ty, access))| {
            let given = self.symbols.type_of(argument);
            match access {
                Access::Read => cost(given, ty),
                Access::Write => cost(ty, given).filter(|&cost| cost <= IMPLICIT),
                Access::ReadWrite => given.matches(ty).then_some(0),
            }
        });
        costs.map(|cost| cost.map(u64::from)).sum()
    }

    fn check_availability(&mut self, token: usize, overload: &Overload) {
        let name = overload.name.as_str();
        let is_elsewhere = match self.stage {
            Stage::Vertex => matches!(name, "dFdx" | "dFdy" | "fwidth"),
            Stage::Fragment => name == "ftransform",
        };
        if is_elsewhere {
            self.error(token, format!("a {} shader has no `{name}`", self.stage));
        }
        // GLSL 1.20 took ints wherever floats would do.
        let takes_ints = || built_in::overloads(name)[0].since < overload.since;
        if self.version < overload.since && !(takes_ints() && self.version == 120) {
            let feature = format!(
                "`{name}({})`",
                self.type_list(overload.parameters.iter().map(|(ty, _)| ty))
            );
            self.needs_version(overload.since, token, &feature);
        }
    }

    fn no_overload(&self, token: usize, name: &str, arguments: &[ExprId]) -> Fault {
        const SHOWN: usize = 4;
        let given =
            self.type_list(arguments.iter().map(|&argument| self.symbols.type_of(argument)));
        let mut forms: Vec<_> =
            self.candidates(name).map(|candidate| self.signature(candidate).1).collect();
        if forms.is_empty() {
            return self.unknown_function(token);
        }
        forms.sort_by_key(|parameters| parameters.len().abs_diff(arguments.len()));
        let shown = forms
            .iter()
            .take(SHOWN)
            .map(|form| format!("({})", self.type_list(form.iter().map(|(ty, _)| ty))));
        let more = if forms.len() > SHOWN { ", and more" } else { "" };
        let fault = self.tokens.fault(token, format!("`{name}` cannot be called with ({given})"));
        fault.help(format!("it takes {}{more}", shown.collect::<Vec<_>>().join(" or ")))
    }

    fn type_list<'t>(&self, types: impl Iterator<Item = &'t Type>) -> String {
        types.take(16).map(|ty| self.name_of(ty)).collect::<Vec<_>>().join(", ")
    }
}

//! Constructors, and the choice among a function's overloads.

use super::conversion::{IMPLICIT, cost};
use super::{Checker, replace};
use crate::base::message;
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
                self.needs_120(token, "array");
                let length = size.length.and_then(|length| self.array_length(length));
                if length.is_some_and(|length| length != arguments.len()) {
                    return self.error(
                        token,
                        message::ListLength {
                            count: arguments.len(),
                            ty: self.name_of(&Type::Array(Box::new(element), length)),
                        },
                    );
                }
                arguments.iter().for_each(|&argument| self.convert(argument, &element));
                Type::Array(Box::new(element), Some(arguments.len()))
            }
            (Some(ty), None) => {
                self.construct(token, &ty, arguments);
                ty
            }
            (None, Some(_)) => self.report_unknown(token, Self::unknown_type),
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
                let fixed = format!("clamp({}, 0.0, 1.0)", self.quote(arguments[0]));
                self.repair(
                    token,
                    message::CgWord { name, fixed: &fixed },
                    message::ReadAs { fixed: &fixed },
                    vec![replace(token, "clamp"), bounds],
                );
                self.type_of(arguments[0])
            }
            (None, None) => {
                // GLSL 1.10 kept variables and functions apart; later, one hides the other.
                if let Some(Binding::Variable(hiding)) = binding {
                    if self.candidates(name).next().is_none() {
                        return self.error(token, message::VariableAsFunction { name });
                    }
                    self.symbols[hiding].must_be_renamed = true;
                    self.core_error(token, message::VariableHidesFunction { name });
                }
                self.call_function(id, token, name, arguments)
            }
        }
    }

    fn construct(&mut self, token: usize, ty: &Type, arguments: &[ExprId]) {
        let name = self.text(token);
        if let Type::Struct(id) = ty {
            let count = self.symbols[id].fields.len();
            if count != arguments.len() {
                self.error(token, message::FieldCount { name, count, given: arguments.len() });
                return;
            }
            for (index, &argument) in arguments.iter().enumerate() {
                self.convert(argument, &self.symbols[id].fields[index].ty.clone());
            }
            return;
        }
        let types: Vec<Type> = arguments.iter().map(|&argument| self.type_of(argument)).collect();
        if types.contains(&Type::Unknown) {
            return;
        }
        let counts: Option<Vec<usize>> = types.iter().map(Type::component_count).collect();
        let (Some((_, needed)), Some(counts)) = (ty.components(), counts) else {
            self.error(
                token,
                message::CannotConstruct { name, given: self.type_list(types.iter()) },
            );
            return;
        };
        let (given, last) = (counts.iter().sum::<usize>(), counts.last().copied().unwrap_or(0));
        match (ty, &types[..]) {
            (Type::Matrix { .. }, [Type::Matrix { .. }])
                if self.tokens.version.profile == Profile::Es => {}
            (Type::Matrix { .. }, [Type::Matrix { .. }]) => self.needs_120(token, "matrix"),
            _ if given == 1 || (given >= needed && given - last < needed) => {
                arguments.iter().for_each(|&argument| self.warn_of_constant_division(argument, ty))
            }
            _ => {
                self.report(|checker| {
                    checker.decimal_comma(arguments, given.saturating_sub(needed)).unwrap_or_else(
                        || {
                            let types = checker.type_list(types.iter());
                            checker.tokens.fault(
                                token,
                                message::ComponentCount { name, count: needed, given, types },
                            )
                        },
                    )
                });
            }
        }
    }

    /// The error for `0,5`, if such numbers explain why there are `surplus` arguments too many.
    fn decimal_comma(&self, arguments: &[ExprId], surplus: usize) -> Option<Fault> {
        let mut commas = arguments.iter().skip(1).map(|&id| self.tree[id].tokens.start - 1);
        let mut found = Vec::new();
        while let Some(comma) = commas.next() {
            if let Some(fault) = self.tokens.decimal_comma(comma) {
                found.push(fault);
                // The digits after it cannot begin another number.
                commas.next();
            }
        }
        (found.len() == surplus).then(|| found.into_iter().next())?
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
            if self.candidates(name).next().is_none() {
                return self.report_unknown(token, Self::unknown_function);
            }
            // An argument that is in error has had its message.
            if arguments.iter().any(|&argument| self.type_of(argument) == Type::Unknown)
                && !self.symbols.errors.is_empty()
            {
                return Type::Unknown;
            }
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
            self.error(token, message::OtherStageOnly { name, stage: self.stage.to_string() });
        }
        // GLSL 1.20 took ints wherever floats would do.
        let takes_ints = || built_in::overloads(name)[0].since < overload.since;
        if self.version < overload.since && !(takes_ints() && self.version == 120) {
            let feature =
                format!("{name}({})", self.type_list(overload.parameters.iter().map(|(ty, _)| ty)));
            self.needs_version(overload.since, token, &feature);
        }
    }

    fn no_overload(&self, token: usize, name: &str, arguments: &[ExprId]) -> Fault {
        const SHOWN: usize = 4;
        let given =
            self.type_list(arguments.iter().map(|&argument| self.symbols.type_of(argument)));
        let mut forms: Vec<_> = self
            .candidates(name)
            .map(|candidate| self.signature(candidate))
            .map(|(_, parameters)| parameters)
            .collect();
        let most = forms.iter().map(|form| form.len()).max().unwrap_or(0);
        if let Some(fault) = self.decimal_comma(arguments, arguments.len().saturating_sub(most)) {
            return fault;
        }
        forms.sort_by_key(|form| {
            let pairs = arguments.iter().zip(*form);
            let differences =
                pairs.filter(|&(&argument, (ty, _))| self.symbols.type_of(argument) != ty);
            (form.len().abs_diff(arguments.len()), differences.count())
        });
        let shown = forms
            .iter()
            .take(SHOWN)
            .map(|form| format!("({})", self.type_list(form.iter().map(|(ty, _)| ty))));
        let (count, forms) = (forms.len(), shown.collect::<Vec<_>>().join(", "));
        self.tokens.fault(token, message::NoOverload { name, given, count, forms })
    }

    fn type_list<'t>(&self, types: impl Iterator<Item = &'t Type>) -> String {
        const MOST_LISTED: usize = 16;
        types.take(MOST_LISTED).map(|ty| self.name_of(ty)).collect::<Vec<_>>().join(", ")
    }
}

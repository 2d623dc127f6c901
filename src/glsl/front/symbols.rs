//! What the checker finds out: types, what each name stands for, faults and repairs.

use std::ops::{Index, IndexMut};

use super::Fault;
use super::built_in::{BuiltIn, Overload};
pub(crate) use super::storage::{Access, Storage};
use super::syntax::ExprId;
use super::tokens::TokenRange;
use super::types::{Struct, StructId, Type};
use crate::base::message::Message;

#[derive(Clone, Debug, Default)]
pub(crate) struct Symbols {
    /// For each token.
    pub bindings: Vec<Option<Binding>>,
    /// For each expression.
    pub values: Vec<Value>,
    /// The user's in order of declaration, and each built-in from its first mention.
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    pub structs: Vec<Struct>,
    /// In the order of their expressions.
    pub uses: Vec<Use>,
    pub errors: Vec<Fault>,
    /// Errors in a core shader only. In a legacy one, the translator renames or rewrites these.
    pub core_errors: Vec<Fault>,
    /// Valid code that is probably a mistake.
    pub warnings: Vec<Fault>,
    /// In the order in which they must be made: an operand's before its operator's.
    pub repairs: Vec<Repair>,
    /// Edits for what was right in its own version, such as declaring `gl_TexCoord[2]`.
    pub updates: Vec<Edit>,
    /// Each value whose place needs another type, and that type.
    pub conversions: Vec<(ExprId, Type)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct VariableId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FunctionId(pub usize);

/// What a word stands for. Keywords, basic types and swizzles have no binding.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Binding {
    Variable(VariableId),
    Function(FunctionId),
    BuiltInFunction(&'static Overload),
    Struct(StructId),
    /// A field of this struct, by the token's own name.
    Field(StructId),
}

/// What is known about an expression before the shader runs.
#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub ty: Type,
    pub is_constant: bool,
    /// A constant scalar's value, where simple arithmetic gives it.
    pub number: Option<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
    /// The token that declares it; `None` for a built-in.
    pub declared_at: Option<usize>,
    /// The function that it is a local or a parameter of.
    pub function: Option<FunctionId>,
    pub built_in: Option<&'static BuiltIn>,
    /// The tokens of its qualifiers, also where a built-in is declared again.
    pub qualifiers: Vec<usize>,
    /// It is an interface block's instance, or a member of a block that has none.
    pub in_block: bool,
    /// In GLSL 3.30 its name would clash with a parameter, or hide a function that is called.
    pub must_be_renamed: bool,
    pub is_read: bool,
    pub initial_value: Option<ExprId>,
    /// An initial value does not count.
    pub is_written: bool,
    /// A constant scalar's value.
    pub number: Option<f64>,
}

/// One overload of a function of the user's.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub name: String,
    pub returns: Type,
    pub parameters: Vec<(Type, Access)>,
    /// The tokens of the body with its braces; `None` while there is only a prototype.
    pub body: Option<TokenRange>,
}

/// A mention of a variable in an expression.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Use {
    pub variable: VariableId,
    /// The [`ExprKind::Name`](super::syntax::ExprKind::Name).
    pub name: ExprId,
    pub access: Access,
    /// Where it takes effect: the assignment, `++` or call that writes it, or else `name`.
    pub effect: ExprId,
}

/// Something that only lenient drivers took, and the edits that make it strict GLSL 3.30.
#[derive(Clone, Debug)]
pub(crate) struct Repair {
    /// Its help says what to write.
    pub error: Fault,
    /// Says what the edits do.
    pub outcome: Message,
    pub edits: Vec<Edit>,
    /// The version of GLSL from which the code is right as it stands, if there is one.
    pub valid_since: Option<u32>,
}

impl Repair {
    pub fn warning(&self) -> Fault {
        self.error.clone().help(self.outcome.clone())
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// Puts one text before the tokens and another after them.
    Wrap(TokenRange, String, String),
    Replace(TokenRange, String),
    /// Takes the tokens out, and makes them a statement before another token.
    Move(TokenRange, usize),
}

impl Symbols {
    pub fn type_of(&self, id: ExprId) -> &Type {
        &self[id].ty
    }

    pub fn type_name(&self, ty: &Type) -> String {
        ty.name(&self.structs)
    }

    pub fn each_variable(&self) -> impl Iterator<Item = (VariableId, &Variable)> {
        (0..).map(VariableId).zip(&self.variables)
    }

    pub fn main_id(&self) -> Option<FunctionId> {
        self.functions.iter().position(|function| function.name == "main").map(FunctionId)
    }

    /// The tokens of `main`'s body, with its braces.
    pub fn main(&self) -> Option<TokenRange> {
        self[self.main_id()?].body.clone()
    }

    /// The built-in function of each call.
    pub fn built_in_calls(&self) -> impl Iterator<Item = &'static Overload> {
        self.bindings.iter().filter_map(|binding| match binding {
            Some(Binding::BuiltInFunction(overload)) => Some(*overload),
            _ => None,
        })
    }

    /// The variable that a token declares or uses.
    pub fn variable_at(&self, token: usize) -> Option<VariableId> {
        match self.bindings[token] {
            Some(Binding::Variable(id)) => Some(id),
            _ => None,
        }
    }
}

/// Lets `symbols[id]` look up each kind of id in its own list.
macro_rules! look_up {
    ($($id:ty => $item:ty, in $list:ident;)*) => {$(
        impl Index<$id> for Symbols {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0]
            }
        }

        impl IndexMut<$id> for Symbols {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$list[id.0]
            }
        }
    )*};
}

look_up! {
    ExprId => Value, in values;
    VariableId => Variable, in variables;
    FunctionId => Function, in functions;
    StructId => Struct, in structs;
    // A `match` on a borrowed `Type` gives the id by reference.
    &StructId => Struct, in structs;
}

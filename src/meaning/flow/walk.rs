//! Runs one stage with nodes in place of numbers: its variables, and its ends of the graph.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::{Graph, Input, InputId, Loop, Node, NodeId, Op, Shape, Site};
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Binding, FunctionId, Storage, Variable, VariableId};
use crate::glsl::front::syntax::{Declaration, FunctionSyntax, StatementKind};
use crate::glsl::front::types::Type;

/// Calls are pasted in, so a short text can ask for any amount of work. These bound it.
const STEP_LIMIT: usize = 40_000;
const DEPTH_LIMIT: usize = 120;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Value {
    #[default]
    Unset,
    Node(NodeId),
    Struct(Rc<BTreeMap<String, Value>>),
}

/// What each variable holds at one place in the code.
pub(super) type Variables = BTreeMap<VariableId, Value>;

/// A `return`, `break` or `continue`.
pub(super) struct Exit {
    pub condition: NodeId,
    pub variables: Variables,
}

pub(super) struct Walk<'a> {
    pub shader: &'a Shader,
    pub graph: &'a mut Graph,
    pub functions: HashMap<FunctionId, &'a FunctionSyntax>,
    /// `None` in code that cannot be reached.
    pub variables: Option<Variables>,
    /// What must hold for this code to run, within its function.
    pub condition: NodeId,
    pub returns: Vec<Exit>,
    pub breaks: Vec<Exit>,
    /// The innermost loop that this code is in.
    pub inner_loop: Loop,
    /// The line that new nodes are from.
    pub line: usize,
    steps: usize,
    depth: usize,
}

/// Stands for a function's result among the [`Variables`].
pub(super) const RESULT: VariableId = VariableId(usize::MAX);

/// Adds a stage to `graph`. The vertex stage fills `varyings`, and the fragment stage reads them.
pub(super) fn run(
    shader: &Shader,
    graph: &mut Graph,
    varyings: &mut HashMap<String, Value>,
) -> Option<()> {
    let (symbols, is_vertex) = (&shader.symbols, shader.stage == Stage::Vertex);
    let mut walk = Walk::new(shader, graph);
    let globals =
        symbols.variables.iter().enumerate().filter(|(_, variable)| variable.function.is_none());
    let flat = flat_names(shader);
    for (index, variable) in globals.clone() {
        variable.declared_at.into_iter().for_each(|token| walk.move_to(token));
        let name = outer_name(shader, variable);
        let value = match variable.storage {
            Storage::Input if !is_vertex && variable.built_in.is_none() => {
                let value = varyings.get(name).cloned().unwrap_or_default();
                walk.receive(&variable.name, value, &flat)
            }
            Storage::Input | Storage::Uniform if variable.is_read => {
                let is_attribute = variable.storage == Storage::Input && is_vertex;
                walk.input(name, &variable.ty, is_attribute, None)
            }
            _ => continue,
        };
        walk.set(VariableId(index), value);
    }
    shader.tree.items.iter().for_each(|item| walk.statement(item));
    let main = symbols.functions.iter().position(|function| function.name == "main")?;
    walk.call(FunctionId(main), &[]);
    for (index, variable) in globals.filter(|(_, variable)| variable.storage == Storage::Output) {
        match walk.get(VariableId(index)) {
            Value::Node(write) if variable.name == "gl_Position" => {
                walk.graph.position = Some(walk.graph.value(write));
                walk.graph.position_write = Some(write);
            }
            Value::Node(write) if !is_vertex && variable.name != "gl_FragDepth" => {
                walk.graph.color = walk.graph.color.or(Some(walk.graph.value(write)));
                walk.graph.color_writes.push(write);
            }
            value => drop(varyings.insert(outer_name(shader, variable).to_owned(), value)),
        }
    }
    (walk.steps < STEP_LIMIT).then_some(())
}

/// Outside its stage, an instance of an interface block goes by the block's name.
fn outer_name<'a>(shader: &'a Shader, variable: &'a Variable) -> &'a str {
    let block = shader.tree.items.iter().filter(|_| variable.in_block).find_map(|item| {
        let StatementKind::InterfaceBlock(block) = &item.kind else { return None };
        (Some(block.instance.as_ref()?.name) == variable.declared_at).then_some(block.name)
    });
    block.map_or(&variable.name, |name| shader.tokens.text(name))
}

/// The variables and the members of blocks that are declared `flat`.
fn flat_names(shader: &Shader) -> Vec<&str> {
    let declarations = shader.tree.items.iter().flat_map(|item| match &item.kind {
        StatementKind::Declaration(declaration) => std::slice::from_ref(&**declaration),
        StatementKind::InterfaceBlock(block) => &block.members[..],
        _ => &[],
    });
    let is_flat = |declaration: &&Declaration| {
        declaration.qualifiers.iter().any(|&word| shader.tokens.text(word) == "flat")
    };
    let declarators = declarations.filter(is_flat).flat_map(|declaration| &declaration.declarators);
    declarators.map(|declarator| shader.tokens.text(declarator.name)).collect()
}

impl<'a> Walk<'a> {
    fn new(shader: &'a Shader, graph: &'a mut Graph) -> Self {
        let functions = shader.tree.items.iter().filter_map(|item| {
            let StatementKind::Function(function) = &item.kind else { return None };
            let Some(Binding::Function(id)) = shader.symbols.bindings[function.name] else {
                return None;
            };
            function.body.is_some().then_some((id, &**function))
        });
        let mut walk = Self {
            shader,
            functions: functions.collect(),
            variables: Some(Variables::new()),
            condition: NodeId(graph.nodes.len()),
            returns: Vec::new(),
            breaks: Vec::new(),
            inner_loop: Loop::default(),
            line: 0,
            graph,
            steps: 0,
            depth: 0,
        };
        // Outside every `if`, the condition is this first node, which is true.
        walk.add(Op::Number(1.0), [], Shape::BOOL);
        walk
    }

    /// Does `work` one level deeper, unless that is past a limit.
    pub fn nested<T: Default>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.steps += 1;
        if self.steps >= STEP_LIMIT || self.depth >= DEPTH_LIMIT {
            return T::default();
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// New nodes are then from the line of `token`.
    pub fn move_to(&mut self, token: usize) {
        self.line = self.shader.tokens.list[token].line;
    }

    pub fn add(&mut self, op: Op, mentions: impl Into<Vec<NodeId>>, shape: Shape) -> NodeId {
        let (id, mentions): (_, Vec<NodeId>) = (NodeId(self.graph.nodes.len()), mentions.into());
        let operands = mentions.iter().map(|&mention| self.graph.value(mention)).collect();
        let (site, guard) = (Site { stage: self.shader.stage, line: self.line }, self.condition);
        self.graph.nodes.push(Node { op, operands, mentions, shape, site, guard, name: None });
        if matches!(op, Op::Compare(_)) {
            self.inner_loop.tests.push(id);
        }
        id
    }

    /// `value` under a variable's name. A struct's fields keep the names that they have.
    pub fn named(&mut self, op: Op, name: &str, value: Value) -> Value {
        let Value::Node(node) = value else { return value };
        let copy = self.add(op, [node], self.graph[node].shape);
        self.graph.nodes[copy].name = Some(name.into());
        Value::Node(copy)
    }

    /// Gives `value` to `variable`, as the code does.
    pub fn write(&mut self, variable: VariableId, value: Value) {
        let name = if variable == RESULT { "return" } else { &self.shader.symbols[variable].name };
        let value = self.named(Op::Write, name, value);
        self.set(variable, value);
    }

    /// The varying `name` in the fragment stage, where the vertex stage left `value` in it.
    fn receive(&mut self, name: &str, value: Value, flat: &[&str]) -> Value {
        if let Value::Struct(fields) = value {
            let fields = fields.iter().map(|(field, value)| {
                let path = format!("{name}.{field}");
                (field.clone(), self.nested(|walk| walk.receive(&path, value.clone(), flat)))
            });
            return Value::Struct(Rc::new(fields.collect()));
        }
        let is_flat = name.split('.').any(|part| flat.contains(&part));
        let received = self.named(Op::Varying { is_flat }, name, value);
        // The fixed fragment stage shows these in some scenes only, so its code may not read them.
        if let Value::Node(node) = received
            && matches!(name, "ff_BackColor" | "ff_FrontSecondaryColor" | "ff_BackSecondaryColor")
        {
            self.graph.color_writes.push(node);
        }
        received
    }

    pub fn get(&self, variable: VariableId) -> Value {
        self.variables.as_ref().and_then(|all| all.get(&variable)).cloned().unwrap_or_default()
    }

    pub fn set(&mut self, variable: VariableId, value: Value) {
        if let Some(variables) = &mut self.variables {
            variables.insert(variable, value);
        }
    }

    fn input(&mut self, name: &str, ty: &Type, is_attribute: bool, length: Option<usize>) -> Value {
        self.nested(|walk| match ty {
            Type::Array(element, own) => walk.input(name, element, is_attribute, length.or(*own)),
            Type::Struct(id) => {
                let fields = walk.shader.symbols.structs[id.0].fields.iter().map(|field| {
                    let path = format!("{name}.{}", field.name);
                    (field.name.clone(), walk.input(&path, &field.ty, is_attribute, length))
                });
                Value::Struct(Rc::new(fields.collect()))
            }
            _ => {
                // Both stages may declare one uniform.
                if let Some(known) = walk.graph.inputs.iter().find(|known| known.name == name) {
                    return Value::Node(known.node);
                }
                let node = walk.add(Op::Input(InputId(walk.graph.inputs.len())), [], Shape::of(ty));
                let name = name.to_owned();
                let input = Input { name, node, is_attribute, length, has_initializer: false };
                walk.graph.inputs.push(input);
                // The search above is work too.
                walk.steps += walk.graph.inputs.len() / 64;
                Value::Node(node)
            }
        })
    }

    /// `then` if `condition` holds, and else `otherwise`.
    pub fn choose(&mut self, condition: NodeId, then: &Value, otherwise: &Value) -> Value {
        match (then, otherwise) {
            (Value::Node(a), Value::Node(b)) if self.graph.value(*a) != self.graph.value(*b) => {
                self.steps += 1;
                Value::Node(self.add(Op::Choose, [condition, *a, *b], self.graph[*a].shape))
            }
            (Value::Struct(a), Value::Struct(b)) if !Rc::ptr_eq(a, b) => self.nested(|walk| {
                let mut fields = BTreeMap::clone(b);
                for (name, value) in a.iter() {
                    let other = fields.entry(name.clone()).or_default();
                    *other = walk.choose(condition, value, other);
                }
                Value::Struct(Rc::new(fields))
            }),
            (Value::Unset, value) | (value, _) => value.clone(),
        }
    }

    /// Joins another way through the code, taken if `condition` holds, to the present one.
    pub fn join(&mut self, Exit { condition, variables: other }: Exit) {
        let mut joined = self.variables.take().unwrap_or_default();
        self.steps += other.len() / 64;
        for (variable, value) in other {
            let present = joined.entry(variable).or_default();
            *present = self.choose(condition, &value, present);
        }
        self.variables = Some(joined);
    }

    /// Leaves the present way through the code, which is taken if `condition` holds.
    pub fn leave(&mut self, condition: NodeId) -> Option<Exit> {
        Some(Exit { condition, variables: self.variables.take()? })
    }
}

//! A shader's source in colour, with each variable's value beside its line.

use std::collections::BTreeMap;
use std::path::Path;

use egui::text::LayoutJob;
use egui::{Color32, Label, Sense, TextFormat, TextStyle, Ui};

use super::{ACCENT, QUIET, code, figure, number, numbers};
use crate::base::message::{self, text};
use crate::base::syntax_color::{self, SpanKind, Syntax};
use crate::glsl::source::SourceFile;
use crate::render::probe::{Pick, Value};

/// How many values a line shows before the rest are folded away.
const FOLD_AFTER: usize = 6;
/// In spaces. More would leave a narrow panel no room for the code.
const DEEPEST_INDENT: usize = 6;
/// The brightness of a line that has no values.
const DIMMED: f32 = 0.72;
pub(super) const UNIFORM: Color32 = Color32::from_rgb(135, 170, 205);

/// The stage's own file whole, then those lines of included files that ran.
pub(super) fn show<'a>(
    ui: &mut Ui,
    own: &'a SourceFile,
    values: impl Iterator<Item = &'a Value>,
    painted: &mut Option<Pick>,
) {
    let mut by_line: BTreeMap<(&Path, usize), Vec<&Value>> = BTreeMap::new();
    for value in values {
        by_line.entry((&value.origin.file.path, value.origin.line)).or_default().push(value);
    }
    ui.spacing_mut().item_spacing = egui::vec2(8.0, 1.0);
    ui.spacing_mut().interact_size.y = 13.0;
    let mut file: &Path = &own.path;
    heading(ui, file);
    for (number, source) in (1..).zip(colored_lines(ui, &own.lines.join("\n"))) {
        line(ui, number, source, &by_line.remove(&(file, number)).unwrap_or_default(), painted);
    }
    for ((path, number), values) in by_line {
        if file != path {
            file = path;
            heading(ui, path);
        }
        let source = colored_lines(ui, values[0].origin.text()).swap_remove(0);
        line(ui, number, source, &values, painted);
    }
}

fn heading(ui: &mut Ui, file: &Path) {
    ui.add_space(6.0);
    ui.strong(file.file_name().unwrap_or_default().to_string_lossy());
}

/// Never empty. A quarter of the indentation is kept, which still shows the nesting.
fn colored_lines(ui: &Ui, source: &str) -> Vec<LayoutJob> {
    let font = TextStyle::Monospace.resolve(ui.style());
    let mut lines = vec![LayoutJob::default()];
    for span in syntax_color::spans(source, Syntax::Glsl) {
        let format = TextFormat::simple(font.clone(), color_of(span.kind));
        for (index, part) in source[span.range].split('\n').enumerate() {
            if index > 0 {
                lines.push(LayoutJob::default());
            }
            let Some(line) = lines.last_mut() else { continue };
            let indent = if line.is_empty() { part.len() - part.trim_start().len() } else { 0 };
            let shortened = " ".repeat(indent.div_ceil(4).min(DEEPEST_INDENT)) + &part[indent..];
            line.append(&shortened, 0.0, format.clone());
            line.sections.retain(|section| !section.byte_range.is_empty());
        }
    }
    lines
}

fn color_of(kind: SpanKind) -> Color32 {
    match kind {
        SpanKind::Comment => Color32::from_rgb(130, 145, 130),
        SpanKind::Keyword | SpanKind::Directive => Color32::from_rgb(205, 150, 225),
        SpanKind::Type => Color32::from_rgb(105, 200, 190),
        SpanKind::Number | SpanKind::String => Color32::from_rgb(180, 215, 150),
        SpanKind::Function => Color32::from_rgb(140, 185, 255),
        SpanKind::BuiltIn => Color32::from_rgb(240, 175, 160),
        SpanKind::Plain | SpanKind::Added | SpanKind::Removed => Color32::from_gray(230),
    }
}

fn line(
    ui: &mut Ui,
    number: usize,
    mut source: LayoutJob,
    values: &[&Value],
    painted: &mut Option<Pick>,
) {
    if source.text.trim().is_empty() && values.is_empty() {
        return ui.add_space(5.0);
    }
    if values.is_empty() {
        // The line did not run, or it gives no variable a value.
        for section in &mut source.sections {
            section.format.color = section.format.color.gamma_multiply(DIMMED);
        }
    }
    let fold = ui.scope_id().with((number, &source.text));
    ui.horizontal_top(|ui| {
        ui.label(code(format!("{number:>3}"), Color32::from_gray(105)));
        ui.horizontal_wrapped(|ui| {
            ui.label(source);
            let unfolded = ui.data(|data| data.get_temp(fold)).unwrap_or(false);
            let shown = if unfolded { values.len() } else { values.len().min(FOLD_AFTER) };
            for (index, value) in values[..shown].iter().enumerate() {
                let turns = |values: &[&Value]| {
                    values.iter().filter(|other| other.name == value.name).count()
                };
                let turn = (turns(values) > 1).then(|| turns(&values[..=index]));
                value_label(ui, value, turn, painted);
            }
            if values.len() > FOLD_AFTER {
                let label = if unfolded {
                    text(message::ProbeFewer)
                } else {
                    text(message::ProbeMore { count: values.len() - shown })
                };
                if ui.small_button(label).clicked() {
                    ui.data_mut(|data| data.insert_temp(fold, !unfolded));
                }
            }
        });
    });
}

/// `turn` counts the values of one name on a line that ran more than once.
fn value_label(ui: &mut Ui, value: &Value, turn: Option<usize>, painted: &mut Option<Pick>) {
    let is_painted = painted.as_ref() == Some(&value.pick);
    let name = turn.map_or(value.name.clone(), |turn| format!("#{turn} {}", value.name));
    let list = numbers(value.numbers.iter().copied());
    let shown = match (&value.numbers[..], matrix_rows(&value.type_name)) {
        (numbers, Some(rows)) => grid(&name, numbers, rows),
        ([flag], _) if value.type_name == "bool" => format!("{name} = {}", *flag != 0.0),
        ([_], _) => format!("{name} = {list}"),
        _ => format!("{name} = ({list})"),
    };
    // A value that would break in two starts a row of its own, and so does a matrix.
    let font = TextStyle::Monospace.resolve(ui.style());
    let width = ui.fonts_mut(|fonts| fonts.glyph_width(&font, '0')).ceil() * shown.len() as f32;
    let is_grid = shown.contains('\n');
    if (is_grid || width > ui.available_size_before_wrap().x)
        && ui.cursor().left() > ui.max_rect().left()
    {
        ui.end_row();
    }
    let fill = if is_painted { ui.visuals().selection.bg_fill } else { Color32::from_gray(18) };
    let color =
        if value.is_uniform { UNIFORM } else { figure::color_of(&value.name).unwrap_or(ACCENT) };
    let label = Label::new(code(shown, color).background_color(fill)).sense(Sense::click());
    let exact: Vec<f32> = value.numbers.iter().map(|&number| number as f32).collect();
    let response = ui.add(if is_grid { label.extend() } else { label });
    let response = response.on_hover_cursor(egui::CursorIcon::PointingHand);
    if response.on_hover_ui(|ui| drop(ui.label(format!("{} {exact:?}", value.type_name)))).clicked()
    {
        *painted = (!is_painted).then(|| value.pick.clone());
    }
    if let Some(space) = value.space {
        ui.add(Label::new(code(text(space.name()), QUIET)).extend());
    }
    if is_grid {
        ui.end_row();
    }
}

/// `mat4` has four rows, and `mat2x3` has three. An array of matrices is shown as a list.
fn matrix_rows(type_name: &str) -> Option<usize> {
    type_name.strip_prefix("mat")?.rsplit('x').next()?.parse().ok()
}

/// A matrix as it is written in mathematics. `numbers` go column by column.
fn grid(name: &str, numbers: &[f64], rows: usize) -> String {
    // A rotation leaves such remainders as 2.8e-17 where the exact number is 0.
    let finite = numbers.iter().filter(|value| value.is_finite());
    let noise = 1e-12 * finite.map(|value| value.abs()).fold(0.0, f64::max);
    let without_noise = |value: f64| if value.abs() < noise { 0.0 } else { value };
    let cells: Vec<String> = numbers.iter().map(|&value| number(without_noise(value))).collect();
    let row = |row: usize| {
        let cell = |column: &[String]| {
            let width = column.iter().map(String::len).max().unwrap_or(0);
            format!("{:>width$}", column[row])
        };
        let start = if row == 0 { format!("{name} =") } else { " ".repeat(name.len() + 2) };
        format!("{start} | {} |", cells.chunks_exact(rows).map(cell).collect::<Vec<_>>().join("  "))
    };
    (0..rows).map(row).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_matrix_is_shown_with_its_columns_upright() {
        let rows = matrix_rows("mat3x2").unwrap();
        let expected = "m = |    1  3  5 |\n    | -2.5  4  6 |";
        assert_eq!(grid("m", &[1.0, -2.5, 3.0, 4.0, 5.0, 6.0], rows), expected);
        assert_eq!(
            grid("m", &[1.0, 2.8e-17, 1e-5, 1.0], 2),
            "m = | 1  1.0e-5 |\n    | 0       1 |"
        );
        assert_eq!(["mat4", "mat4[2]", "material"].map(matrix_rows), [Some(4), None, None]);
    }
}

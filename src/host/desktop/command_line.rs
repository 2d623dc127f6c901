//! Reads a command line with clap, in the user's language.

use clap::builder::PossibleValuesParser;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, FromArgMatches};

use crate::base::error::Diagnostic;
use crate::base::message::{self, Language, Message, text};
use crate::base::output;

/// Exits after `--help`, `--version` or wrong usage. `command` is called once the language is known.
pub(crate) fn parse<T: FromArgMatches>(command: impl FnOnce() -> Command) -> T {
    Language::preferred(language_flag().as_deref()).make_current();
    let codes: Vec<&str> = Language::all().map(Language::code).collect();
    let language = Arg::new("lang").long("lang").value_name(codes.join("|")).global(true);
    let language =
        language.value_parser(PossibleValuesParser::new(codes)).hide_possible_values(true);
    let command = translated(command().arg(language.help(text(message::HelpLang))));
    match command.try_get_matches().and_then(|matches| T::from_arg_matches(&matches)) {
        Ok(arguments) => arguments,
        Err(outcome) if outcome.use_stderr() => exit_with(describe(&outcome), 2),
        Err(outcome) => match output::print_bytes(outcome.render().to_string().as_bytes()) {
            Ok(()) => std::process::exit(0),
            Err(error) => exit_with(error, 1),
        },
    }
}

/// Prints `message` and exits with status 2.
pub(crate) fn wrong_usage(message: impl Into<Message>) -> ! {
    exit_with(Diagnostic::error(message), 2)
}

fn exit_with(message: impl std::fmt::Display, status: i32) -> ! {
    output::tell(message);
    std::process::exit(status)
}

/// The help's words are needed to build the command, so `--lang` is read before clap runs.
fn language_flag() -> Option<String> {
    let words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let mut words = words.take_while(|word| word != "--");
    let flag = words.find(|word| word == "--lang" || word.starts_with("--lang="))?;
    flag.strip_prefix("--lang=").map(str::to_owned).or_else(|| words.next())
}

/// Puts the catalogue's words in the place of those that clap writes itself.
fn translated(command: Command) -> Command {
    let template = format!(
        "{{about-with-newline}}\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
        text(message::HelpUsage)
    );
    let flag = |name: &'static str, short, action, help: Message| {
        Arg::new(name).long(name).short(short).action(action).help(text(help))
    };
    let mut command = command.help_template(template).disable_help_flag(true);
    command = command.arg(flag("help", 'h', ArgAction::Help, message::HelpHelp.into()));
    if command.get_version().is_some() {
        let version = flag("version", 'V', ArgAction::Version, message::HelpVersion.into());
        command = command.disable_version_flag(true).arg(version);
    }
    // clap has only English words for its subcommand `help`.
    let hides_help = Language::current() != Language::english();
    command
        .disable_help_subcommand(hides_help)
        .subcommand_help_heading(text(message::HelpCommands))
        .mut_args(translated_argument)
        .mut_subcommands(translated)
}

fn translated_argument(mut argument: Arg) -> Arg {
    if let ([value], Some(help)) = (argument.get_default_values(), argument.get_help()) {
        let help =
            message::HelpWithDefault { help: help.to_string(), value: value.to_string_lossy() };
        let help = text(help);
        argument = argument.hide_default_value(true).help(help);
    }
    match (argument.get_help_heading(), argument.is_positional()) {
        (Some(_), _) => argument,
        (None, true) => argument.help_heading(text(message::HelpArguments)),
        (None, false) => argument.help_heading(text(message::HelpOptions)),
    }
}

/// One of clap's errors, in the catalogue's words.
fn describe(error: &clap::Error) -> String {
    let part = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let [flag, value, other] =
        [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::PriorArg]
            .map(|kind| part(kind).unwrap_or_default());
    let cause = std::error::Error::source(error).map(ToString::to_string);
    let fault: Message = match (error.kind(), part(ContextKind::ValidValue), cause) {
        (ErrorKind::UnknownArgument, ..) => message::UsageUnknownFlag { flag }.into(),
        (ErrorKind::InvalidSubcommand, ..) => {
            let command = part(ContextKind::InvalidSubcommand).unwrap_or_default();
            message::UsageUnknownCommand { command }.into()
        }
        (ErrorKind::MissingRequiredArgument, ..) => message::UsageMissing { flag }.into(),
        (ErrorKind::ArgumentConflict, ..) if flag == other => {
            message::UsageRepeated { flag }.into()
        }
        (ErrorKind::ArgumentConflict, ..) => message::UsageConflict { flag, other }.into(),
        (ErrorKind::InvalidValue, ..) if value.is_empty() => message::UsageNoValue { flag }.into(),
        (ErrorKind::InvalidValue, Some(known), _) => {
            message::UsageUnknownValue { flag, value, known }.into()
        }
        (ErrorKind::ValueValidation, _, Some(cause)) => {
            message::UsageBadValue { flag, value, cause }.into()
        }
        _ => return error.render().to_string().trim_end().to_owned(),
    };
    let suggestion = part(ContextKind::SuggestedArg).or(part(ContextKind::SuggestedSubcommand));
    let help = suggestion
        .map_or(message::UsageSeeHelp.into(), |name| Message::from(message::DidYouMean { name }));
    Diagnostic::error(fault).help(help).to_string()
}

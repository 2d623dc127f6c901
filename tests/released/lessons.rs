//! The first release's seven lessons in one program, unchanged. `RELEASED_LESSON` picks one.

macro_rules! lessons {
    ($($module:ident $name:literal)*) => {
        $(mod $module {
            include!(concat!("../data/released/lessons/", $name, ".rs"));

            pub fn run() -> ExitCode {
                main()
            }
        })*

        fn main() -> std::process::ExitCode {
            match std::env::var("RELEASED_LESSON").unwrap_or_default().as_str() {
                $($name => $module::run(),)*
                other => panic!("RELEASED_LESSON is `{other}`, which names no lesson"),
            }
        }
    };
}

lessons!(
    one "01-minimal" two "02-vertex-colors" three "03-directional-per-vertex"
    four "04-directional-per-pixel" five "05-positional" six "06-spot-light"
    seven "07-shadow-mapping"
);

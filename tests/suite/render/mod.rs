//! The pictures, against the equations and the driver, and the probe that explains them.

mod blank;
mod disagreements;
mod equations;
mod fixed_pipeline;
mod probe;
mod shadows;
mod twins;

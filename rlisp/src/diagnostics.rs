//! Diagnostics of the system itself, on standard error, as `RLISP_LOG` asks.

use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::prelude::*;

/// The variable is a level, such as `debug`, or a list of targets with levels, such as `gc=debug`.
/// Any level but `trace`, and anything that does not parse, stands for `debug`.
pub fn start() {
    let Some(setting) = std::env::var("RLISP_LOG").ok().filter(|setting| !setting.is_empty())
    else {
        return;
    };
    let everything = || Targets::new().with_default(Level::DEBUG);
    let filter = match setting.parse::<Level>() {
        Ok(level) if level > Level::DEBUG => Targets::new().with_default(level),
        Ok(_) => everything(),
        Err(_) => setting.parse().unwrap_or_else(|_| everything()),
    };
    let layer = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .with_span_events(FmtSpan::CLOSE);
    tracing_subscriber::registry()
        .with(layer.with_timer(tracing_subscriber::fmt::time::uptime()))
        .with(filter)
        .init();
}

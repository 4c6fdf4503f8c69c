//! A generated crate with one dependency, and what it costs to build.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

pub struct Crate {
    folder: PathBuf,
    source: String,
}

/// The least seconds and kilobytes of memory over the rounds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub time: f64,
    pub memory: f64,
}

impl Crate {
    pub fn new(dependency: &str, source: String) -> Self {
        let (root, folder) = (
            Path::new(env!("CARGO_MANIFEST_DIR")).join(".."),
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("uses-{dependency}")),
        );
        let line = match dependency {
            "nothing" => String::new(),
            "relspec" => format!(
                "relspec.path = {}",
                serde_json::Value::from(root.join("runtime").to_string_lossy())
            ),
            peer => format!("{peer} = \"*\""),
        };
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(
            folder.join("Cargo.toml"),
            format!("[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\n{line}\n[workspace]\n"),
        )
        .unwrap();
        fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder, source }
    }

    /// GNU `time` reports the peak memory of the largest process, which is rustc.
    pub fn cargo(&self, command: &str) -> Cost {
        fs::write(self.folder.join("src/lib.rs"), &self.source).unwrap();
        let mut time = Command::new("time");
        time.args([
            "--format=%M",
            env!("CARGO"),
            command,
            "--quiet",
            "--offline",
            "--target-dir=target",
        ])
        .env("CARGO_INCREMENTAL", "0");
        let start = Instant::now();
        let output = time
            .current_dir(&self.folder)
            .output()
            .expect("GNU `time` is installed");
        let (time, printed) = (
            start.elapsed().as_secs_f64(),
            String::from_utf8_lossy(&output.stderr),
        );
        assert!(output.status.success(), "{printed:.2000}");
        Cost {
            time,
            memory: printed
                .lines()
                .last()
                .and_then(|line| line.parse().ok())
                .expect("`time` prints kilobytes"),
        }
    }

    /// The bytes of the source as a program, built for release and stripped.
    pub fn binary_size(&self) -> u64 {
        let examples = self.folder.join("examples");
        fs::create_dir_all(&examples).unwrap();
        fs::write(self.folder.join("src/lib.rs"), "").unwrap();
        fs::write(examples.join("program.rs"), &self.source).unwrap();
        let status = Command::new(env!("CARGO"))
            .args([
                "build",
                "--release",
                "--example=program",
                "--quiet",
                "--offline",
                "--target-dir=target",
            ])
            .env("CARGO_PROFILE_RELEASE_STRIP", "true")
            .current_dir(&self.folder)
            .status()
            .unwrap();
        assert!(status.success(), "{}", self.source);
        let program = format!(
            "target/release/examples/program{}",
            std::env::consts::EXE_SUFFIX
        );
        fs::metadata(self.folder.join(program)).unwrap().len()
    }
}

//! The limit on memory that Linux's control groups set, as in a container or a systemd service.

use std::fs;
use std::path::Path;

/// The tightest limit of this process's group and of the groups above it. `root` is `/`, except in
/// tests.
pub(super) fn memory_limit(root: &Path) -> Option<usize> {
    let groups = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let limit_of = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (mount, file) = match controllers {
            "" => ("sys/fs/cgroup", "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                ("sys/fs/cgroup/memory", "memory.limit_in_bytes")
            }
            _ => return None,
        };
        let read = |group: &Path| fs::read_to_string(root.join(mount).join(group).join(file)).ok();
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.filter_map(|group| read(group)?.trim().parse::<usize>().ok()).min()
    };
    groups.lines().filter_map(limit_of).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit_with(name: &str, files: &[(&str, &str)]) -> Option<usize> {
        let root = std::env::temp_dir().join(format!("rlisp-{name}-{}", std::process::id()));
        for (path, text) in files {
            fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
            fs::write(root.join(path), text).unwrap();
        }
        let limit = memory_limit(&root);
        fs::remove_dir_all(root).unwrap();
        limit
    }

    #[test]
    fn a_group_above_ours_may_set_the_limit() {
        let files = [
            ("proc/self/cgroup", "0::/user/job\n"),
            ("sys/fs/cgroup/user/job/memory.max", "max\n"),
            ("sys/fs/cgroup/user/memory.max", "500000000\n"),
            ("sys/fs/cgroup/memory.max", "900000000\n"),
        ];
        assert_eq!(limit_with("nested", &files), Some(500_000_000));
        assert_eq!(limit_with("unlimited", &files[..2]), None);
    }

    #[test]
    fn a_container_of_version_1_sees_its_own_group_at_the_top() {
        let files = [
            ("proc/self/cgroup", "5:cpu:/docker/a\n4:blkio,memory:/docker/a\n0::/\n"),
            ("sys/fs/cgroup/memory/memory.limit_in_bytes", "268435456\n"),
        ];
        assert_eq!(limit_with("container", &files), Some(268_435_456));
    }
}

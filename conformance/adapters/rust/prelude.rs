// The adapter appends a function for each input, and a main that calls them.
macro_rules! one {
    ($x:literal) => {
        $x
    };
}

fn show<T: std::fmt::Debug + 'static>(line: usize, x: T) {
    let any = &x as &dyn std::any::Any;
    let bits = match (any.downcast_ref::<f32>(), any.downcast_ref::<f64>()) {
        (Some(f), _) => format!("0x{:08X}", f.to_bits()),
        (_, Some(f)) => format!("0x{:016X}", f.to_bits()),
        _ => String::new(),
    };
    println!("{} {} {:?} {}", line, std::any::type_name::<T>(), x, bits);
}

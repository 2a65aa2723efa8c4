cars: "{count} car | {count} cars"

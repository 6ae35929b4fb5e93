"""The students' door: a small plain page and its routes, with no Streamlit behind them."""

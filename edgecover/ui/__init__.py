"""Everything that imports Streamlit or PyVis."""
